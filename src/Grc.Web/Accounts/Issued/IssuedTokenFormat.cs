using Microsoft.AspNetCore.Authentication;

namespace Grc.Web.Accounts.Issued;

/// <summary>
/// Accepts a protected cookie or state only if this installation issued it, so the data-protection keys alone cannot forge one.
/// Protecting adds 256 random bits, which is what keeps the text from being worked out from its hash.
/// </summary>
internal sealed class IssuedTokenFormat<TData>(ISecureDataFormat<TData> inner, TimeSpan lifetime, IServiceScopeFactory scopes)
    : ISecureDataFormat<TData>
{
    public string Protect(TData data) => Protect(data, purpose: null);

    public string Protect(TData data, string? purpose)
    {
        var text = inner.Protect(data, purpose);
        using var scope = scopes.CreateScope();
        scope.ServiceProvider.GetRequiredService<IssuedTokens>().Add(text, lifetime);
        return text;
    }

    public TData? Unprotect(string? protectedText) => Unprotect(protectedText, purpose: null);

    public TData? Unprotect(string? protectedText, string? purpose)
    {
        using var scope = scopes.CreateScope();
        return protectedText is not null && scope.ServiceProvider.GetRequiredService<IssuedTokens>().Contains(protectedText)
            ? inner.Unprotect(protectedText, purpose)
            : default;
    }
}

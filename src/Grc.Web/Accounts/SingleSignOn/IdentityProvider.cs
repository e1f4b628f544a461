using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Grc.Web.Data;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Options;

namespace Grc.Web.Accounts.SingleSignOn;

/// <summary>The redirect to the OpenID Connect provider, and the return from it.</summary>
internal sealed partial class IdentityProvider(IOptions<SingleSignOnSettings> settings, ILogger<IdentityProvider> logger)
{
    private const string LoginProvider = "oidc";
    private const string Key = "key";
    private const string FormerKey = "former";
    private const string Issuer = "issuer";
    private const string PersonName = "name";
    private const string Purpose = "purpose";

    /// <summary>The prefix of the purpose when somebody is accepting an invitation.</summary>
    public const string JoinPurpose = "join";

    public bool IsOn => settings.Value.IsOn;

    public string Name => settings.Value.Name;

    /// <summary>
    /// Stores who the provider authenticated, and drops their claims: a few groups make a cookie too large for a proxy.
    /// </summary>
    public static async Task OnTokenValidatedAsync(TokenValidatedContext context)
    {
        var (properties, issuer, claims) = (context.Properties!, context.SecurityToken.Issuer, context.Principal!);
        var bySubject = KeyOf(issuer, context.SecurityToken.Subject);

        // Entra gives each client its own subject for a person. Their object id is the same for all.
        var byObject = (claims.FindFirstValue("oid"), claims.FindFirstValue("tid"))
            is ({ Length: > 0 } id, { Length: > 0 } directory)
            && issuer.Contains($"/{directory}", StringComparison.Ordinal)
                ? KeyOf($"{issuer} oid", id)
                : null;
        properties.SetString(Issuer, issuer);
        properties.SetString(Key, byObject ?? bySubject);
        properties.SetString(FormerKey, byObject is null ? null : bySubject);
        if (properties.GetString(Purpose)?.StartsWith(JoinPurpose, StringComparison.Ordinal) == true)
        {
            properties.SetString(PersonName, await ProviderClaims.NameAsync(context));
        }

        context.Principal = new(new ClaimsIdentity(LoginProvider));
    }

    /// <summary>Who the provider authenticated. It answers once, and only for a challenge with the same purpose.</summary>
    public static async Task<ExternalIdentity?> CompleteAsync(HttpContext context, string purpose)
    {
        var result = await context.AuthenticateAsync(IdentityConstants.ExternalScheme);
        await context.SignOutAsync(IdentityConstants.ExternalScheme);
        if (result is not { Succeeded: true, Properties: { } properties } || properties.GetString(Purpose) != purpose)
        {
            return null;
        }

        var (key, logins) = (properties.GetString(Key)!, context.RequestServices.GetRequiredService<GrcDb>().UserLogins);
        if (properties.GetString(FormerKey) is { } former)
        {
            await logins.Where(login => login.ProviderKey == former && !logins.Any(other => other.ProviderKey == key))
                .ExecuteUpdateAsync(set => set.SetProperty(login => login.ProviderKey, key));
        }

        return new(new(LoginProvider, key, properties.GetString(Issuer)), properties.GetString(PersonName));
    }

    public static MessagePage UnfinishedPage(string backUrl) => new(
        "Single sign-on did not finish", "It was cancelled, took too long, or was refused.", backUrl, "Go back");

    public async Task<IActionResult> ChallengeAsync(Controller controller, string purpose, string finishUrl, string backUrl)
    {
        if (!IsOn)
        {
            return controller.NotFound();
        }

        var properties = new AuthenticationProperties { RedirectUri = controller.Url.Content(finishUrl) };
        properties.SetString(Purpose, purpose);
        try
        {
            await controller.HttpContext.ChallengeAsync(SingleSignOnSetup.Scheme, properties);
            return new EmptyResult();
        }
        catch (Exception failure) when (!controller.HttpContext.RequestAborted.IsCancellationRequested
            && Drivers.FailureBehind(failure) is null)
        {
            LogUnreachable(failure);
            return new MessagePage(
                "Try again in a moment", "The single sign-on provider cannot be reached.", backUrl, "Go back")
                .Show(controller, StatusCodes.Status503ServiceUnavailable);
        }
    }

    // Hashed, because subjects are case-sensitive and SQL Server is not.
    private static string KeyOf(string issuer, string subject) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{issuer}\n{subject}")));

    [LoggerMessage(LogLevel.Error, "The provider at SingleSignOn:Authority could not be reached, or refused this client.")]
    private partial void LogUnreachable(Exception failure);
}

/// <summary>Somebody whom the provider authenticated. Their e-mail address there is not used.</summary>
internal sealed record ExternalIdentity(UserLoginInfo Login, string? Name);

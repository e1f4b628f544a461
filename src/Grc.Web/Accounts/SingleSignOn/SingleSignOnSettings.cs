namespace Grc.Web.Accounts.SingleSignOn;

/// <summary>The <c>SingleSignOn</c> settings: one OpenID Connect provider for the whole installation.</summary>
internal sealed class SingleSignOnSettings
{
    public const string Section = "SingleSignOn";

    private static readonly string[] EntraHosts =
        ["microsoftonline.", "login.microsoft.", "login.windows.", "chinacloudapi."];

    public string? Authority { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    /// <summary>What the buttons call the provider.</summary>
    public string Name { get; set; } = "single sign-on";

    public bool IsOn => !string.IsNullOrWhiteSpace(Authority);

    public bool IsUnset => string.IsNullOrWhiteSpace(Authority + ClientId + ClientSecret);

    public bool HasSafeAuthority => Uri.TryCreate(Authority, UriKind.Absolute, out var uri)
        && (uri.Scheme == Uri.UriSchemeHttps || (uri.Scheme == Uri.UriSchemeHttp && uri.IsLoopback));

    /// <summary>Whether it is one of Entra's shared addresses, whose stated issuer is a pattern that no token has.</summary>
    public bool NamesNoDirectory => Uri.TryCreate(Authority, UriKind.Absolute, out var uri)
        && uri.AbsolutePath.ToLowerInvariant()
            .Split('/', StringSplitOptions.RemoveEmptyEntries) is ["common" or "organizations", .. var rest]
        && (rest is ["v2.0", ..] || EntraHosts.Any(host => uri.Host.Contains(host, StringComparison.Ordinal)));
}

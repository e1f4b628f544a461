using Grc.Web.Accounts.Issued;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Grc.Web.Accounts.SingleSignOn;

/// <summary>The authorization code flow with PKCE. No token from the provider is kept.</summary>
internal static class SingleSignOnSetup
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;
    private const string CallbackPath = "/account/single-sign-on/callback";

    public static void AddSingleSignOn(this IServiceCollection services, IConfiguration configuration)
    {
        var section = configuration.GetSection(SingleSignOnSettings.Section);
        services.AddOptions<SingleSignOnSettings>().Bind(section)
            .Validate(
                settings => settings.HasSafeAuthority || settings.IsUnset,
                "SingleSignOn:Authority must be the provider's https address. Plain http is allowed on loopback only.")
            .Validate(
                settings => !settings.IsOn || !string.IsNullOrWhiteSpace(settings.ClientId),
                "SingleSignOn:ClientId is needed when SingleSignOn:Authority is set.")
            .Validate(
                settings => !settings.NamesNoDirectory,
                "SingleSignOn:Authority cannot be Entra's /common or /organizations, whose tokens come from any directory. "
                + "Use https://login.microsoftonline.com/YOUR-DIRECTORY-ID/v2.0.")
            .Validate(settings => !string.IsNullOrWhiteSpace(settings.Name), "SingleSignOn:Name cannot be empty.")
            .ValidateOnStart();
        services.AddScoped<IdentityProvider>();
        if (section.Get<SingleSignOnSettings>() is { IsOn: true } settings)
        {
            services.AddAuthentication().AddOpenIdConnect(Scheme, oidc => Configure(oidc, settings));
            services.AddOptions<OpenIdConnectOptions>(Scheme).PostConfigure<IServiceScopeFactory>((oidc, scopes) =>
                oidc.StateDataFormat = new IssuedTokenFormat<AuthenticationProperties>(
                    oidc.StateDataFormat, oidc.RemoteAuthenticationTimeout, scopes));
        }
    }

    private static void Configure(OpenIdConnectOptions oidc, SingleSignOnSettings settings)
    {
        (oidc.Authority, oidc.ClientId, oidc.ClientSecret) =
            (settings.Authority, settings.ClientId, settings.ClientSecret);
        oidc.RequireHttpsMetadata = !new Uri(settings.Authority!).IsLoopback;
        oidc.SignInScheme = IdentityConstants.ExternalScheme;
        oidc.CallbackPath = CallbackPath;
        oidc.RemoteSignOutPath = oidc.SignedOutCallbackPath = PathString.Empty;
        oidc.MapInboundClaims = false;
        oidc.BackchannelTimeout = TimeSpan.FromSeconds(15);

        // An answer by redirect brings Lax cookies with it. A cross-site post would need SameSite=None.
        (oidc.ResponseType, oidc.ResponseMode) = (OpenIdConnectResponseType.Code, OpenIdConnectResponseMode.Query);
        foreach (var cookie in new[] { oidc.NonceCookie, oidc.CorrelationCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        oidc.Events.OnRedirectToIdentityProvider = context =>
        {
            var address = context.HttpContext.RequestServices.GetRequiredService<PublicAddress>();
            context.ProtocolMessage.RedirectUri = address.For(context.Request) + CallbackPath;
            return Task.CompletedTask;
        };
        oidc.Events.OnTokenValidated = IdentityProvider.OnTokenValidatedAsync;
        oidc.Events.OnRemoteFailure = context =>
        {
            // The finishing page finds no identity, and shows the error.
            context.Response.Redirect(
                context.Properties?.RedirectUri ?? context.Request.PathBase + SingleSignOnController.FinishPath);
            context.HandleResponse();
            return Task.CompletedTask;
        };
    }
}

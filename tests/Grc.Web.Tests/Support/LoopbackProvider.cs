using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using static OpenIddict.Abstractions.OpenIddictConstants;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace Grc.Web.Testing;

/// <summary>
/// A real OpenID Connect provider on loopback. It demands PKCE and the client's secret, and shows no page.
/// </summary>
internal sealed class LoopbackProvider : IAsyncDisposable
{
    private const string ClientId = "comments";
    private const string ClientSecret = "a made-up client secret";

    private static readonly RsaSecurityKey SigningKey = new(RSA.Create(2048));

    private readonly WebApplication _server;

    public LoopbackProvider()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddOpenIddict().AddServer(ConfigureServer);
        _server = builder.Build();
    }

    public string Address => _server.Urls.Single();

    /// <summary>Who is signed in at the provider. With nobody, it refuses.</summary>
    public (string Subject, string Name, string Email)? User { get; set; }

    /// <summary>Further claims in the ID token.</summary>
    public List<Claim> MoreClaims { get; } = [];

    /// <summary>Whether the name is at the user-info address alone.</summary>
    public bool KeepsNameOutOfToken { get; set; }

    public bool UserInfoFails { get; set; }

    /// <summary>Starts, and points an app that has not started yet at this provider.</summary>
    public async Task ServeAsync(GrcApp app)
    {
        await _server.StartAsync();
        app.Settings["SingleSignOn:Authority"] = Address;
        app.Settings["SingleSignOn:ClientId"] = ClientId;
        app.Settings["SingleSignOn:ClientSecret"] = ClientSecret;
        app.Settings["SingleSignOn:Name"] = "Example ID";
    }

    public Task StopAsync() => _server.StopAsync();

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private static ValueTask Admit(BaseValidatingContext context, bool admitted, string error)
    {
        if (!admitted)
        {
            context.Reject(error);
        }

        return ValueTask.CompletedTask;
    }

    private void ConfigureServer(OpenIddictServerBuilder server)
    {
        server.EnableDegradedMode().AllowAuthorizationCodeFlow().RequireProofKeyForCodeExchange()
            .SetAuthorizationEndpointUris("authorize").SetTokenEndpointUris("token").SetUserInfoEndpointUris("userinfo")
            .RegisterScopes(Scopes.Profile)
            .AddSigningKey(SigningKey).AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)))
            .UseAspNetCore().DisableTransportSecurityRequirement();
        server.AddEventHandler<ValidateAuthorizationRequestContext>(on => on.UseInlineHandler(context => Admit(
            context,
            context.ClientId == ClientId
                && context.RedirectUri!.EndsWith("/account/single-sign-on/callback", StringComparison.Ordinal),
            OpenIddictConstants.Errors.InvalidClient)));
        server.AddEventHandler<ValidateTokenRequestContext>(on => on.UseInlineHandler(
            context => Admit(
                context, context.Request.ClientSecret == ClientSecret, OpenIddictConstants.Errors.InvalidClient)));
        server.AddEventHandler<HandleUserInfoRequestContext>(on => on.UseInlineHandler(context =>
        {
            context.Claims[Claims.Name] = User?.Name;
            return Admit(context, !UserInfoFails, OpenIddictConstants.Errors.ServerError);
        }));
        server.AddEventHandler<HandleAuthorizationRequestContext>(on => on.UseInlineHandler(context =>
        {
            if (User is var (subject, name, email))
            {
                context.SignIn(new ClaimsPrincipal(new ClaimsIdentity(MoreClaims, "loopback")
                    .SetClaim(Claims.Subject, subject).SetClaim(Claims.Name, KeepsNameOutOfToken ? null : name)
                    .SetClaim(Claims.Email, email).SetClaim(Claims.EmailVerified, true)
                    .SetScopes(context.Request.GetScopes()).SetDestinations(_ => [Destinations.IdentityToken])));
            }

            return Admit(context, User is not null, OpenIddictConstants.Errors.AccessDenied);
        }));
    }
}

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

/// <summary>The trip to the identity provider and back.</summary>
internal sealed partial class Provider(IOptions<SingleSignOnSettings> settings, ILogger<Provider> logger)
{
    private const string LoginProvider = "oidc";
    private const string Key = "key";
    private const string FormerKey = "former";
    private const string Issuer = "issuer";
    private const string PersonName = "name";
    private const string Purpose = "purpose";

    /// <summary>How the purpose of a newcomer's trip begins.</summary>
    public const string Joining = "join";

    public bool IsOn => settings.Value.IsOn;

    public string Name => settings.Value.Name;

    /// <summary>
    /// Notes who the provider vouched for, and drops their claims. A few groups make a cookie that a proxy will not pass on.
    /// </summary>
    public static async Task RememberAsync(TokenValidatedContext context)
    {
        var (trip, issuer, claims) = (context.Properties!, context.SecurityToken.Issuer, context.Principal!);
        var bySubject = KeyOf(issuer, context.SecurityToken.Subject);

        // Entra gives each client its own subject for a person. Their object id is the same for all.
        var byObject = (claims.FindFirstValue("oid"), claims.FindFirstValue("tid"))
            is ({ Length: > 0 } id, { Length: > 0 } directory)
            && issuer.Contains($"/{directory}", StringComparison.Ordinal)
                ? KeyOf($"{issuer} oid", id)
                : null;
        trip.SetString(Issuer, issuer);
        trip.SetString(Key, byObject ?? bySubject);
        trip.SetString(FormerKey, byObject is null ? null : bySubject);
        if (trip.GetString(Purpose)?.StartsWith(Joining, StringComparison.Ordinal) == true)
        {
            trip.SetString(PersonName, await ProviderClaims.NameAsync(context));
        }

        context.Principal = new(new ClaimsIdentity(LoginProvider));
    }

    /// <summary>Who came back, once only, and only from a trip that set out for this same purpose.</summary>
    public static async Task<Vouched?> ReturnAsync(HttpContext context, string purpose)
    {
        var result = await context.AuthenticateAsync(IdentityConstants.ExternalScheme);
        await context.SignOutAsync(IdentityConstants.ExternalScheme);
        if (result is not { Succeeded: true, Properties: { } trip } || trip.GetString(Purpose) != purpose)
        {
            return null;
        }

        var (key, logins) = (trip.GetString(Key)!, context.RequestServices.GetRequiredService<GrcDb>().UserLogins);
        if (trip.GetString(FormerKey) is { } former)
        {
            await logins.Where(login => login.ProviderKey == former && !logins.Any(other => other.ProviderKey == key))
                .ExecuteUpdateAsync(set => set.SetProperty(login => login.ProviderKey, key));
        }

        return new(new(LoginProvider, key, trip.GetString(Issuer)), trip.GetString(PersonName));
    }

    public static DeadEnd Unfinished(string backUrl) => new(
        "Single sign-on did not finish", "It was cancelled, took too long, or was refused.", backUrl, "Go back");

    public async Task<IActionResult> SetOutAsync(Controller controller, string purpose, string finishUrl, string backUrl)
    {
        if (!IsOn)
        {
            return controller.NotFound();
        }

        var trip = new AuthenticationProperties { RedirectUri = controller.Url.Content(finishUrl) };
        trip.SetString(Purpose, purpose);
        try
        {
            await controller.HttpContext.ChallengeAsync(SingleSignOnSetup.Scheme, trip);
            return new EmptyResult();
        }
        catch (Exception failure) when (!controller.HttpContext.RequestAborted.IsCancellationRequested
            && Drivers.FailureBehind(failure) is null)
        {
            LogUnreachable(failure);
            return new DeadEnd(
                "Try again in a moment", "The single sign-on provider cannot be reached.", backUrl, "Go back")
                .Show(controller, StatusCodes.Status503ServiceUnavailable);
        }
    }

    // Hashed, because subjects mind case and SQL Server does not.
    private static string KeyOf(string issuer, string subject) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{issuer}\n{subject}")));

    [LoggerMessage(LogLevel.Error, "The provider at SingleSignOn:Authority could not be reached, or refused this client.")]
    private partial void LogUnreachable(Exception failure);
}

/// <summary>Somebody the provider vouched for. Their e-mail address there plays no part.</summary>
internal sealed record Vouched(UserLoginInfo Login, string? Name);

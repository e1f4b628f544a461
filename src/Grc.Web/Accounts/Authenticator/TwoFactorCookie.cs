using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Authenticator;

/// <summary>
/// The cookie that is held between the password and the code. Identity's own would outlive a password change.
/// </summary>
internal static class TwoFactorCookie
{
    private const string Stamp = "stamp";

    public static void Configure(CookieAuthenticationOptions cookie)
    {
        cookie.SlidingExpiration = false;
        cookie.Events.OnSigningIn = async context =>
            context.Properties.SetString(Stamp, await StampAsync(context.HttpContext, context.Principal?.Identity?.Name));
        cookie.Events.OnValidatePrincipal = async context =>
        {
            if (context.Properties.GetString(Stamp) != await StampAsync(
                context.HttpContext, context.Principal?.Identity?.Name))
            {
                context.RejectPrincipal();
            }
        };
    }

    private static async Task<string?> StampAsync(HttpContext context, string? accountId) =>
        (await context.RequestServices.GetRequiredService<UserManager<Account>>().FindByIdAsync(accountId ?? ""))
            ?.SecurityStamp;
}

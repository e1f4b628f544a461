using System.Security.Claims;
using Grc.Web.Accounts.SignIns;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Grc.Web.Members;

/// <summary>On every request, finds the visitor from their cookie, or ends a sign-in that is no longer valid.</summary>
internal static class SignInCheck
{
    public static async Task RunAsync(CookieValidatePrincipalContext context)
    {
        var services = context.HttpContext.RequestServices;
        var db = services.GetRequiredService<GrcDb>();

        var claims = services.GetRequiredService<IOptions<IdentityOptions>>().Value.ClaimsIdentity;
        var visitor = services.GetRequiredService<Visitor>();
        visitor.SignInId = SignInCookie.IdFrom(context.Properties);
        visitor.Account = await services.GetRequiredService<SignInQuery>().RunAsync(
            db,
            visitor.SignInId ?? "",
            context.Principal?.FindFirstValue(claims.UserIdClaimType),
            context.Principal?.FindFirstValue(claims.SecurityStampClaimType),
            services.GetRequiredService<IOptions<AppSettings>>().Value.Demo);
        if (visitor.Account is null)
        {
            context.RejectPrincipal();
            await context.HttpContext.SignOutAsync(context.Scheme.Name);
        }
    }
}

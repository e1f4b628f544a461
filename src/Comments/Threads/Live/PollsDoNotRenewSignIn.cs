using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;

namespace Comments.Threads;

/// <summary>Keeps a tab that is merely open from extending a sliding sign-in cookie.</summary>
internal sealed class PollsDoNotRenewSignIn : IPostConfigureOptions<CookieAuthenticationOptions>
{
    public void PostConfigure(string? name, CookieAuthenticationOptions options)
    {
        var (slide, validate) = (options.Events.OnCheckSlidingExpiration, options.Events.OnValidatePrincipal);
        options.Events.OnCheckSlidingExpiration = async context =>
        {
            await slide(context);
            context.ShouldRenew &= !IsPoll(context.Request);
        };
        // Identity renews the cookie whenever it has checked the security stamp.
        options.Events.OnValidatePrincipal = async context =>
        {
            await validate(context);
            context.ShouldRenew &= !IsPoll(context.Request);
        };
    }

    // By path or header, because a host may authenticate before it routes.
    private static bool IsPoll(HttpRequest request) =>
        request.Path.Value?.EndsWith(UpdatesController.Path, StringComparison.OrdinalIgnoreCase) == true
        || request.Headers.ContainsKey("X-Comments-Poll");
}

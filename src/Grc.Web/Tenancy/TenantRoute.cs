using System.Security.Claims;

namespace Grc.Web.Tenancy;

/// <summary>The tenant in the address.</summary>
internal static class TenantRoute
{
    public const string Prefix = "t/{tenant}";

    /// <summary>Where people confirm and leave their memberships.</summary>
    public const string WorkspacesPath = "/account/workspaces";

    /// <summary>Names a sign-in and the firm that its admin is viewing as, under the tenant's path.</summary>
    public const string AsFirmCookie = "as-firm";

    public static string PathOf(string? slug) => $"/t/{slug}";

    public static string AsFirmValue(Visitor visitor, string firmKey) => $"{visitor.SignInId}.{firmKey}";

    public static bool IsApi(string? path) => path?.ToLowerInvariant().Split('/') is ["", "t", _, "api", ..];

    public static void UseTenantFromRoute(this IApplicationBuilder app) => app.Use((context, next) =>
    {
        if (context.GetRouteValue("tenant") is not string slug)
        {
            return next(context);
        }

        var visitor = context.RequestServices.GetRequiredService<Visitor>();
        var asFirm = context.Request.Cookies[AsFirmCookie]?.Split('.') is [var signInId, var key] && signInId == visitor.SignInId
            ? key
            : null;
        visitor.Enter(slug, asFirm);
        if (visitor.Account is null)
        {
            context.User = new(new ClaimsIdentity());
        }

        if (HttpMethods.IsGet(context.Request.Method)
            && visitor.Account?.Unconfirmed.Exists(one => one.TenantId == slug) == true)
        {
            context.Response.Redirect(context.Request.PathBase + WorkspacesPath);
            return Task.CompletedTask;
        }

        return visitor.EndedMembership is { } ended ? RefuseEndedAsync(context, ended) : next(context);
    });

    // With no body, the error page says why, and hands back what was typed. The module's script reads a message.
    private static async Task RefuseEndedAsync(HttpContext context, Membership ended)
    {
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        if (context.Request.Headers.XRequestedWith == "XMLHttpRequest")
        {
            await context.Response.WriteAsJsonAsync(new { Message = ended.EndedNotice });
        }
    }
}

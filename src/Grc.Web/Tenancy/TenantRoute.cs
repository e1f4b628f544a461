using System.Security.Claims;

namespace Grc.Web.Tenancy;

/// <summary>The tenant in the address.</summary>
internal static class TenantRoute
{
    public const string Prefix = "t/{tenant}";

    /// <summary>Where people confirm and leave their memberships.</summary>
    public const string WorkspacesPath = "/account/workspaces";

    /// <summary>Holds the key of the firm that an admin is looking as, under the tenant's path.</summary>
    public const string AsFirmCookie = "as-firm";

    public static string PathOf(string? slug) => $"/t/{slug}";

    public static bool IsApi(string? path) => path?.ToLowerInvariant().Split('/') is ["", "t", _, "api", ..];

    public static void UseTenantFromRoute(this IApplicationBuilder app) => app.Use((context, next) =>
    {
        if (context.GetRouteValue("tenant") is not string slug)
        {
            return next(context);
        }

        var visitor = context.RequestServices.GetRequiredService<Visitor>();
        visitor.Enter(slug, context.Request.Cookies[AsFirmCookie]);
        context.User = visitor.Account is null ? new(new ClaimsIdentity()) : context.User;
        if (HttpMethods.IsGet(context.Request.Method)
            && visitor.Account?.Unconfirmed.Exists(one => one.TenantId == slug) == true)
        {
            context.Response.Redirect(context.Request.PathBase + WorkspacesPath);
            return Task.CompletedTask;
        }

        return next(context);
    });
}

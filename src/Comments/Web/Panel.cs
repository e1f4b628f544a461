using Comments.Core;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Web;

/// <summary>A part of the host's page, which a view component and a tag helper both draw.</summary>
internal abstract class Panel
{
    /// <summary>Draws a panel of some kind, or nothing for a request that is from no user.</summary>
    public static async Task<IHtmlContent> DrawAsync<TPanel>(ViewContext context, string? type = null, object? id = null)
        where TPanel : Panel
    {
        var (http, services) = (context.HttpContext, context.HttpContext.RequestServices);
        var panel = services.GetService<TPanel>() ?? throw new InvalidOperationException(
            "The comments module is not registered. Call builder.Services.AddComments<YourDbContext, YourCommentHost>().");
        if (!panel.IsWanted(http))
        {
            return HtmlString.Empty;
        }

        services.GetRequiredService<RouteCheck>().RequireMapped();
        if (await services.GetRequiredService<CurrentUser>().FindAsync(http.RequestAborted) is not { Token: null } user
            || await panel.LoadAsync(http, user, type, id) is not var (view, model))
        {
            return HtmlString.Empty;
        }

        if (!user.IsAnonymous)
        {
            // The host's page now holds what only this user may read.
            http.Response.ForbidCaching();
        }

        return await DrawViewAsync(context, ModuleViews.PathOf(view), model);
    }

    public static Task<IHtmlContent> DrawViewAsync(ViewContext context, string path, object? model)
    {
        var html = context.HttpContext.RequestServices.GetRequiredService<IHtmlHelper>();
        ((IViewContextAware)html).Contextualize(context);
        return html.PartialAsync(path, model);
    }

    protected virtual bool IsWanted(HttpContext http) => true;

    /// <summary>Its view and that view's model, or null to draw nothing.</summary>
    protected abstract Task<(string View, object Model)?> LoadAsync(
        HttpContext http, CommentUser user, string? type, object? id);
}

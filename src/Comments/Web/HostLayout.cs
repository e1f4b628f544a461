using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.Options;

namespace Comments.Web;

/// <summary>
/// Finds the layout of a host that has only Razor Pages. Its <c>_ViewStart</c> lies where MVC does not look for the
/// module's pages.
/// </summary>
internal sealed class HostLayout(
    IRazorPageFactoryProvider pages, IRazorPageActivator activator, IRazorViewEngine engine,
    IOptions<RazorPagesOptions> options)
{
    /// <summary>Whether this request's page has been given the layout.</summary>
    public bool UsesRazorPagesLayout { get; private set; }

    /// <summary>Null if there is none, and when a page that has failed in it is drawn again.</summary>
    public async Task<string?> OfRazorPagesAsync(ViewContext context)
    {
        var root = options.Value.RootDirectory.TrimEnd('/');
        var path = $"{root}/_ViewStart.cshtml";
        if (UsesRazorPagesLayout || pages.CreateFactory(path).RazorPageFactory?.Invoke() is not { } viewStart)
        {
            return null;
        }

        UsesRazorPagesLayout = true;
        viewStart.ViewContext = context;
        activator.Activate(viewStart, context);
        await viewStart.ExecuteAsync();
        var besideIt = $"{root}/{viewStart.Layout}.cshtml";
        return pages.CreateFactory(besideIt).Success ? besideIt : engine.GetAbsolutePath(path, viewStart.Layout);
    }
}

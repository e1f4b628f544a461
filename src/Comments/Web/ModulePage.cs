using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Web;

/// <summary>
/// One of the module's own pages. A layout that was written for Razor Pages alone may fail here, and the page, which
/// can hold somebody's unsaved text, is then sent without it.
/// </summary>
internal sealed partial class ModulePage : ViewResult
{
    public ModulePage(string view, object? model, IModelMetadataProvider metadata) =>
        (ViewName, ViewData) = (ModuleViews.PathOf(view), new(metadata, new ModelStateDictionary()) { Model = model });

    public override async Task ExecuteResultAsync(ActionContext context)
    {
        var (http, services) = (context.HttpContext, context.HttpContext.RequestServices);
        try
        {
            await base.ExecuteResultAsync(context);
        }
        catch (Exception failure) when (services.GetRequiredService<HostLayout>().UsesRazorPagesLayout
            && !http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            LogWithoutLayout(services.GetRequiredService<ILogger<ModulePage>>(), failure);
            services.GetRequiredService<ElementIds>().Clear();
            await base.ExecuteResultAsync(context);
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "A page of the comments module failed in the layout of Pages/_ViewStart.cshtml, and is sent without it. "
        + "Name a layout that also works under a controller in Views/_ViewStart.cshtml.")]
    private static partial void LogWithoutLayout(ILogger logger, Exception failure);
}

using Microsoft.AspNetCore.Html;

namespace Comments.Web;

/// <summary>
/// A partial view that is created once and run for each row of a list. An ordinary partial for each comment would double a
/// page's time. It must not await.
/// </summary>
internal abstract class RowView<TModel, TRow> : CompactView<TModel>
{
    protected TRow Row { get; private set; } = default!;

    /// <summary>Markup that is drawn only as the response is sent, so that a long page is never in memory whole.</summary>
    public IHtmlContent Draw(TRow row) => new Microsoft.AspNetCore.Mvc.Razor.HelperResult(async writer =>
    {
        Row = row;
        PushWriter(writer);
        await ExecuteAsync();
        PopWriter();
    });
}

using Comments;

namespace Grc.Web.Layout;

internal enum Tab
{
    Details,
    Comments,
    Activity,
}

/// <summary>The tabs of a commentable item's page.</summary>
internal sealed record PageTabs(string Type, long Id, Tab Current, OpenThreads? Threads)
{
    public static Task<PageTabs> LoadAsync(
        Discussions discussions, string type, long id, string? tab, CancellationToken cancellationToken) => LoadAsync(
            type, id, tab,
            async () => new((await discussions.SummarizeAsync(type, [id], cancellationToken)).OpenOn(id), ""));

    // The open Comments tab has the count among its filters, and counting twice costs an eighth of the page's time.
    public static async Task<PageTabs> LoadAsync(string type, long id, string? tab, Func<Task<OpenThreads>> count) =>
        tab == "comments"
            ? new(type, id, Tab.Comments, null)
            : new(type, id, tab == "activity" ? Tab.Activity : Tab.Details, await count());
}

using Comments.Core;
using Comments.History;
using Comments.Web;

namespace Comments.Export;

/// <summary>A report of the past also has the text that each item then had.</summary>
internal sealed record Report(ExportCover Cover, List<ExportedThread> Threads, Dictionary<ItemKey, List<ItemField>> Texts)
{
    public static string View { get; } = ModuleViews.PathOf("Export/Views/Report");

    /// <summary>In a bundle it needs no server: it holds its styles, and links to the files beside it.</summary>
    public bool IsInBundle { get; init; }
}

namespace Grc.Web.Layout;

/// <summary>The count of an item's open threads, and the page whose comments it leads to.</summary>
internal sealed record OpenThreads(int Count, string PageUrl)
{
    /// <summary>For a record, those of the requirements that it links to.</summary>
    public int OnRequirements { get; init; }

    public DateTime? LastActivityAt { get; init; }
}

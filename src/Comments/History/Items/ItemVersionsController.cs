using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.History;

internal sealed class ItemVersionsController(
    CommentTables tables, CommentAccess access, ReadVersions versions, Authors authors) : ModuleController
{
    private const int PageSize = 10;

    /// <summary>Each text that an item has had.</summary>
    [HttpGet("comments/versions")]
    public async Task<IActionResult> Index(string? commentableType, string? commentableId, [FromQuery] int page)
    {
        var item = await Models.ParseAsync(Me, commentableType, commentableId, Aborted);
        await access.RequireAsync(Me, item, Aborted);
        if (Me.IsGuest())
        {
            throw CommentRefusedException.Forbidden("Guests cannot read the earlier versions of an item.");
        }

        var pairs = versions.WithPrevious(access.Within(tables.Of<ItemVersion>(), Me, item, withRelated: false))
            .Where(pair => pair.TextDigestBefore != pair.Version.TextDigest);
        var paging = new Paging(await pairs.CountAsync(Aborted), PageSize, page);
        var shown = await versions.ShowAsync(
            Me, await paging.Cut(pairs.OrderByDescending(pair => pair.Version.Sequence)).ToListAsync(Aborted), Aborted);
        var sequences = shown.ConvertAll(one => one.Version.Sequence);
        var entries = await tables.Log.AsNoTracking().Where(entry => sequences.Contains(entry.Sequence))
            .ToDictionaryAsync(entry => entry.Sequence, Aborted);
        await authors.LoadAsync(entries.Values.Select(entry => entry.ActorId), Aborted);
        return Page(
            "History/Views/ItemVersions",
            new ItemVersionsPage(await access.DescribeAsync(item, Aborted), shown, entries, paging));
    }

    /// <summary>
    /// How an item's text differs from the one that a thread was closed on, or that a comment was written about.
    /// </summary>
    [HttpGet("comments/{id:long}/changes")]
    public async Task<IActionResult> Changes(long id, string? since)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        var item = ItemKey.Of(comment);
        var statements = tables.Statements([comment.ThreadId], HistoryQueries.Now).AsNoTracking();
        var closing = since == "posted" ? null : await statements.FirstOrDefaultAsync(
            e => e.NewStatus == ThreadStatus.Closed, Aborted);
        var entry = closing ?? await statements.OrderBy(e => e.Sequence).FirstOrDefaultAsync(e => e.CommentId == id, Aborted)
            ?? throw CommentRefusedException.NotFound();
        var page = new ChangesPage(
            entry, await authors.FindAsync(entry.DoneBy, Aborted), await access.DescribeAsync(item, Aborted));
        if ((await AtAsync(item, entry.Sequence), await AtAsync(item, HistoryQueries.Now)) is ({ } then, { } now))
        {
            var pair = new VersionPair { Version = now, FieldsBefore = then.Fields, TextDigestBefore = then.TextDigest };
            page = page with
            {
                Difference = then.TextDigest == now.TextDigest ? null : (await versions.ShowAsync(Me, [pair], Aborted))[0],
                KnownSince = await tables.Log.Where(e => e.Sequence == then.Sequence && e.Sequence > entry.Sequence)
                    .Select(e => (DateTime?)e.OccurredAt).SingleOrDefaultAsync(Aborted),
            };
        }

        return Page("History/Views/Changes", page);
    }

    // No access check: even a guest may see the two versions that their thread was about.
    private Task<ItemVersion?> AtAsync(ItemKey item, long sequence) => tables.VersionsAt(sequence)
        .FirstOrDefaultAsync(version => version.CommentableType == item.Type && version.CommentableId == item.Id, Aborted);
}

internal sealed record ItemVersionsPage(
    CommentParent Item, List<ShownVersion> Versions, Dictionary<long, LogEntry> Entries, Paging Paging);

internal sealed record ChangesPage(LogEntry Since, Author Who, CommentParent Item)
{
    public ShownVersion? Difference { get; init; }

    /// <summary>When the item's text was first recorded, if that was after that entry.</summary>
    public DateTime? KnownSince { get; init; }
}

using Comments.Core;

namespace Comments.Activity;

/// <summary>Reads the entries that somebody may see.</summary>
internal sealed class ReadLog(CommentTables tables, CommentAccess access, Authors authors)
{
    private const int PageSize = 25;

    /// <summary>Every entry in the tenant that the user may see.</summary>
    public IQueryable<LogEntry> VisibleTo(CommentUser user) =>
        access.Within(tables.Log, user, parent: null, withRelated: false);

    /// <summary>One page of entries that have passed the access rule, newest first.</summary>
    public async Task<LogPage> PageAsync(
        IQueryable<LogEntry> entries, int page, ParentKey? own, CancellationToken cancellationToken)
    {
        var paging = new Paging(await entries.CountAsync(cancellationToken), PageSize, page);
        // Today's text: what an author has edited out must not show here.
        var lines = await paging.Cut(entries.OrderByDescending(entry => entry.Sequence))
            .Select(entry => new LogLine(
                entry,
                tables.Comments.Where(c => c.Id == entry.CommentId)
                    .Select(c => c.Body.Substring(0, Excerpt.ReadLength))
                    .FirstOrDefault())
            {
                IsEditedSince = tables.Versions.Any(v => v.CommentId == entry.CommentId && v.Version > entry.Version),
            })
            .AsNoTracking()
            .ToListAsync(cancellationToken);
        return new LogPage(
            lines, paging, await DescribeAsync(lines.ConvertAll(line => line.Entry), own, cancellationToken));
    }

    /// <summary>Loads the actors, and returns the parents other than the page's own.</summary>
    public async Task<Dictionary<ParentKey, CommentParent>> DescribeAsync(
        List<LogEntry> entries, ParentKey? own, CancellationToken cancellationToken)
    {
        await authors.LoadAsync(entries.SelectMany(entry => new[] { entry.ActorId, entry.DoneBy }), cancellationToken);
        return await access.DescribeAsync(entries.Select(ParentKey.Of).Where(key => key != own), cancellationToken);
    }
}

/// <summary>
/// An entry and the start of its comment, which is null only if rows were removed behind the module's back.
/// </summary>
internal sealed record LogLine(LogEntry Entry, string? Text)
{
    public bool IsEditedSince { get; init; }

    public string Did => Entry.Event switch
    {
        LogEvent.CommentCreated => Entry.ParentId is null ? "posted a comment" : "replied",
        LogEvent.CommentEdited => "edited a comment",
        LogEvent.CommentOpened => "opened a thread",
        LogEvent.CommentClosed => "closed a thread",
        LogEvent.CommentReopened => "reopened a thread",
        LogEvent.CommentImported => Entry.BringsComment ? "imported a comment" : "imported the closing of a thread",
        _ => "did something unknown",
    };
}

internal sealed record LogPage(List<LogLine> Lines, Paging Paging, Dictionary<ParentKey, CommentParent> Parents);

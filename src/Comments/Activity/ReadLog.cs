using Comments.Core;
using Comments.History;
using Comments.Threads;

namespace Comments.Activity;

/// <summary>Reads a page of the log as lines, with what each entry changed.</summary>
internal sealed class ReadLog(
    CommentTables tables, CommentAccess access, ReadVersions versions, ThreadMarks marks, Authors authors, Firms firms)
{
    private const int PageSize = 25;
    private const int MaxVersionsShown = 3;
    private const int MaxLinksNamed = 8;

    /// <summary>One page of a scope's entries, newest first.</summary>
    public async Task<LogPage> PageAsync(LogScope scope, LogFilter filter, int page, CancellationToken cancellationToken)
    {
        // A new thread has up to three entries (created, opened, and shared or linked), but is shown as one line.
        var entries = filter.Apply(filter.Event is not null ? scope.Entries : scope.Entries.Where(entry =>
            entry.Event != LogEvent.CommentOpened && entry.Event != LogEvent.CommentShared
            && entry.Event != LogEvent.CommentLinked));
        var paging = new Paging(await entries.CountAsync(cancellationToken), PageSize, page);

        // Today's text: what an author has edited out must not show here.
        var lines = await paging.Cut(entries.OrderByDescending(entry => entry.Sequence))
            .Select(entry => new LogLine(
                entry,
                tables.Comments.Where(c => c.Id == entry.CommentId)
                    .Select(c => entry.Event == LogEvent.CommentAttached
                        ? c.Files ?? ""
                        : c.Body.Substring(0, Excerpt.ReadLength))
                    .FirstOrDefault())
            {
                IsEditedSince = tables.Versions.Any(v => v.CommentId == entry.CommentId && v.Version > entry.Version),
                MaySeeItem = entry.CommentId != 0,
                Firm = tables.Comments.Where(c => c.Id == entry.CommentId).Select(c => c.Firm).FirstOrDefault(),
            })
            .AsNoTracking()
            .ToListAsync(cancellationToken);
        if (lines.FindAll(line => line.Entry.CommentId == 0) is [_, ..] hostEvents)
        {
            await FindVisibleItemsAsync(scope, hostEvents, cancellationToken);
            await AddVersionsAsync(scope, hostEvents.FindAll(line => line.Facts[Facts.Versions] is not null), cancellationToken);
            await AddLinksAsync(scope, hostEvents, cancellationToken);
        }

        await authors.LoadAsync(
            lines.SelectMany(line => new[] { line.Entry.ActorId, line.Entry.DoneBy, line.Entry.AssigneeId }), cancellationToken);
        await firms.LoadAsync(cancellationToken);
        IEnumerable<ItemKey> named =
        [
            .. lines.Where(line => line.MaySeeItem).Select(line => ItemKey.Of(line.Entry)),
            .. lines.SelectMany(line => line.Versions).Select(shown => ItemKey.Of(shown.Version)),
            .. lines.SelectMany(line => line.Links).SelectMany(group => group.First),
        ];
        return new LogPage(scope, lines, paging, await access.DescribeAsync(named, cancellationToken))
        {
            Confidential = await marks.OfItemsAsync(named.Where(item => item != scope.Item), cancellationToken),
        };
    }

    private async Task FindVisibleItemsAsync(LogScope scope, List<LogLine> lines, CancellationToken cancellationToken)
    {
        var sequences = lines.ConvertAll(line => line.Entry.Sequence);
        var visible = await access.WhereVisible(tables.Log.Where(entry => sequences.Contains(entry.Sequence)), scope.User)
            .Select(entry => entry.Sequence)
            .ToListAsync(cancellationToken);
        lines.ForEach(line => line.MaySeeItem = visible.Contains(line.Entry.Sequence));
    }

    private async Task AddVersionsAsync(LogScope scope, List<LogLine> lines, CancellationToken cancellationToken)
    {
        var sequences = lines.ConvertAll(line => line.Entry.Sequence);
        var counts = await scope.Versions.Where(version => sequences.Contains(version.Sequence))
            .GroupBy(version => new { version.Sequence, version.CommentableType })
            .Select(group => new { group.Key.Sequence, group.Key.CommentableType, Count = group.Count() })
            .ToListAsync(cancellationToken);
        lines.ForEach(line => line.Changed =
            [.. counts.Where(one => one.Sequence == line.Entry.Sequence)
                .OrderBy(one => one.CommentableType, StringComparer.InvariantCulture)
                .Select(one => (one.CommentableType, one.Count))]);

        var changes = lines.FindAll(line => line.Entry.Event != LogEvent.StartingState);
        var few = changes.FindAll(line => line.Changed.Sum(type => type.Count) <= MaxVersionsShown)
            .ConvertAll(line => line.Entry.Sequence);
        var withOwnItem = changes.FindAll(line => line.Entry.HasItem).ConvertAll(line => line.Entry.Sequence);

        // An entry's own item is recorded first.
        var wanted = scope.Versions.Where(
            version => few.Contains(version.Sequence) || (withOwnItem.Contains(version.Sequence) && version.Place == 0));
        var shown = await versions.ShowAsync(
            scope.User, await versions.WithPrevious(wanted).ToListAsync(cancellationToken), cancellationToken);
        lines.ForEach(line => line.Versions =
            [.. shown.Where(one => one.Version.Sequence == line.Entry.Sequence).OrderBy(one => one.Version.Place)]);
    }

    private static async Task AddLinksAsync(LogScope scope, List<LogLine> lines, CancellationToken cancellationToken)
    {
        foreach (var line in lines.Where(
            line => line.Facts[Facts.Links] is not null && line.Entry.Event != LogEvent.StartingState))
        {
            var sequence = line.Entry.Sequence;
            var ends = scope.Links.Where(end => end.Sequence == sequence);
            var counts = await ends.GroupBy(end => end.IsLinked).Select(group => new { group.Key, Count = group.Count() })
                .ToListAsync(cancellationToken);
            foreach (var count in counts.OrderByDescending(count => count.Key))
            {
                var isLinked = count.Key;
                var first = await ends.Where(end => end.IsLinked == isLinked).OrderBy(end => end.Place).Take(MaxLinksNamed)
                    .ToListAsync(cancellationToken);
                line.Links.Add(new(isLinked, count.Count, first.ConvertAll(ItemKey.Of)));
            }
        }
    }
}

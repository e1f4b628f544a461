using System.Runtime.CompilerServices;
using Comments.Activity;
using Comments.Core;
using Comments.Threads;
using Comments.Web;

namespace Comments.Export;

/// <summary>The log as a table, with every field that a digest covers.</summary>
internal sealed class ExportLog(
    CommentTables tables, Commentables models, CommentAccess access, IssueExport issue, ThreadMarks marks,
    Authors authors, Links links, TimeProvider clock)
{
    private static readonly Column[] Columns =
    [
        new("Entry", 8), new("Time (UTC)", 20), new("Event", 20), new("Person", 22), new("Person id", 10),
        new("Parent", 36), new("Parent type", 13), new("Parent id", 10), new("Comment", 10), new("Thread", 10),
        new("Reply to", 10), new("Version", 9), new("Previous status", 10), new("New status", 10),
        .. Sheet.TextColumns, new("Permalink", 44), new("Digest", 36),
        new("Parent key", 36), new("Person handle", 16), new("Access", 13),
    ];

    public async Task<Sheet> IssueAsync(
        CommentUser user, LogFilter filter, bool withPrivate, string format, CancellationToken cancellationToken)
    {
        var leftOut = withPrivate ? [] : models.PrivateTypes;
        var described = await DescribeAsync(filter, leftOut, cancellationToken);
        await issue.LogAsync(
            user, item: null, new() { { Facts.Did, "exported the log" }, { "format", format }, { "filter", described } },
            cancellationToken);
        var head = await tables.HeadAsync(cancellationToken);
        var entries = filter.Apply(access.WholeLog(user)).Where(entry => entry.Sequence <= head.Sequence);
        if (leftOut.Count > 0)
        {
            entries = entries.Where(entry => entry.CommentId == 0 || !EF.Constant(leftOut).Contains(entry.CommentableType));
        }

        var cover = new ExportCover(
            user.TenantId,
            "The log",
            described,
            await authors.FindAsync(user.Id, cancellationToken),
            clock.Now(),
            head.Digest);
        var ids = entries.Select(entry => entry.CommentId);
        var lengths = tables.Versions.Where(version => ids.Contains(version.CommentId))
            .Select(version => version.Body.Length)
            .Concat(entries.Where(entry => entry.Facts != null).Select(entry => entry.Facts!.Length));
        return new Sheet("log", cover, Columns, RowsAsync(entries, cancellationToken), lengths);
    }

    private async Task<string> DescribeAsync(LogFilter filter, List<string> leftOut, CancellationToken cancellationToken)
    {
        string?[] parts =
        [
            filter.Event ?? "All events",
            filter.Person is { } id ? $"by {(await authors.FindAsync(id, cancellationToken)).DistinctName}" : null,
            filter.Token is { } token ? $"with the token {token}" : null,
            filter.From is { } from ? $"from {from:O}" : null,
            filter.To is { } to ? $"to {to:O}" : null,
            .. leftOut.Select(type => $"without notes on {type.AsWords().Plural()}"),
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private async IAsyncEnumerable<object?[]> RowsAsync(
        IQueryable<LogEntry> entries, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        await foreach (var batch in tables.InBatchesAsync(entries, cancellationToken))
        {
            var items = batch.Where(logged => logged.Entry.HasItem).Select(logged => ItemKey.Of(logged.Entry))
                .Distinct().ToList();
            var described = await access.DescribeAsync(items, cancellationToken);
            var confidential = await marks.OfItemsAsync(items, cancellationToken);
            await authors.LoadAsync(batch.Select(logged => logged.Entry.ActorId), cancellationToken);
            foreach (var (entry, text, _) in batch)
            {
                var (item, person, ofComment) =
                    (ItemKey.Of(entry), entry.ActorId is "" ? null : authors[entry.ActorId], entry.CommentId != 0);
                yield return
                [
                    entry.Sequence, entry.OccurredAt, entry.Event, person?.ToString(), entry.ActorId,
                    described.GetValueOrDefault(item)?.Label, entry.CommentableType, entry.HasItem ? entry.CommentableId : null,
                    ofComment ? entry.CommentId : null, ofComment ? entry.ThreadId : null, entry.ParentId,
                    entry.Version == 0 ? null : entry.Version, entry.PreviousStatus?.Word(), entry.NewStatus?.Word(),
                    .. Sheet.TextCells(entry.Statement(text ?? "")), ofComment ? links.Permalink(entry.CommentId) : null,
                    entry.Digest,
                    models.KeyText(item), person?.Handle,
                    entry.Audience == Audience.Moderators ? Confidential.PrivateMark : confidential.MarkOf(item),
                ];
            }
        }
    }
}

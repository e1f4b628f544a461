using System.Runtime.CompilerServices;
using Comments.Activity;
using Comments.Core;
using Comments.Web;

namespace Comments.Export;

/// <summary>The log as a table, with every field that a digest covers.</summary>
internal sealed class ExportLog(
    CommentTables tables, Commentables models, ReadLog log, Authors authors, Links links, TimeProvider clock)
{
    private const int BatchSize = 500;

    private static readonly Column[] Columns =
    [
        new("Entry", 8), new("Time (UTC)", 20), new("Event", 20), new("Person", 22), new("Person id", 10),
        new("Parent", 36), new("Parent type", 13), new("Parent id", 10), new("Comment", 10), new("Thread", 10),
        new("Reply to", 10), new("Version", 9), new("Previous status", 10), new("New status", 10),
        .. Sheet.TextColumns, new("Permalink", 44), new("Digest", 36), new("Parent key", 36),
    ];

    public async Task<Sheet> BeginAsync(CommentUser user, LogFilter filter, CancellationToken cancellationToken)
    {
        var head = await tables.HeadAsync(cancellationToken);
        var entries = filter.Apply(log.VisibleTo(user)).Where(entry => entry.Sequence <= head.Sequence);
        var cover = new ExportCover(
            user.TenantId,
            "The log",
            await DescribeAsync(filter, cancellationToken),
            await authors.FindAsync(user.Id, cancellationToken),
            clock.Now(),
            head.Digest);
        var ids = entries.Select(entry => entry.CommentId);
        var lengths = tables.Versions.Where(version => ids.Contains(version.CommentId))
            .Select(version => version.Body.Length);
        return new Sheet("log", cover, Columns, RowsAsync(entries, cancellationToken), lengths);
    }

    private async Task<string> DescribeAsync(LogFilter filter, CancellationToken cancellationToken)
    {
        string?[] parts =
        [
            filter.Event?.Word() ?? "All events",
            filter.Person is { } id ? $"by {(await authors.FindAsync(id, cancellationToken)).Name}" : null,
            filter.From is { } from ? $"from {from:O}" : null,
            filter.To is { } to ? $"to {to:O}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private async IAsyncEnumerable<object?[]> RowsAsync(
        IQueryable<LogEntry> entries, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var after = 0L;
        while (await tables.BatchAsync(entries, after, BatchSize, cancellationToken) is [.., var last] batch)
        {
            after = last.Entry.Sequence;
            var parents = await log.DescribeAsync(batch.ConvertAll(logged => logged.Entry), own: null, cancellationToken);
            foreach (var (entry, text, _) in batch)
            {
                yield return
                [
                    entry.Sequence, entry.OccurredAt, entry.Event.Word(), $"{authors[entry.ActorId]}", entry.ActorId,
                    parents[ParentKey.Of(entry)].Label, entry.CommentableType, entry.CommentableId,
                    entry.CommentId, entry.ThreadId, entry.ParentId, entry.Version,
                    entry.PreviousStatus?.Word(), entry.NewStatus?.Word(),
                    .. Sheet.TextCells(entry.Statement(text ?? "")), links.Permalink(entry.CommentId), entry.Digest,
                    models.KeyText(ParentKey.Of(entry)),
                ];
            }
        }
    }
}

using System.Globalization;
using Comments.Core;
using Comments.Web;

namespace Comments.Api;

/// <summary>
/// The log's entries about comments, as events. An event's id is its comment, its place among that comment's entries, and
/// its time. The entry's own number would show how much is said where the reader cannot look.
/// </summary>
internal sealed class EventFeed(CommentTables tables, Commentables models, CommentAccess access, Describe describe, Links links)
{
    public const int Most = 100;

    private const string Start = "start", Now = "now";

    public async Task<ApiEvents> PageAsync(CommentUser user, string? after, CancellationToken cancellationToken)
    {
        var visible = access.WhereVisible(tables.Log.Where(entry => entry.CommentId != 0), user);
        if (after == Now)
        {
            var last = await ReadAsync(visible.OrderByDescending(entry => entry.Sequence).Take(1), cancellationToken);
            return new([], last is [var only] ? only.Event.Id : Start);
        }

        var sequence = after is null or Start ? 0 : await SequenceOfAsync(after, cancellationToken);
        var found = await AfterAsync(visible, sequence, cancellationToken);
        return new(found.ConvertAll(one => one.Event), found is [.., var latest] ? latest.Event.Id : after ?? Start);
    }

    /// <summary>
    /// Entries are committed in the order of their numbers, so a reader that goes on from a number misses none.
    /// </summary>
    public Task<List<(long Sequence, ApiEvent Event)>> AfterAsync(
        IQueryable<LogEntry> entries, long sequence, CancellationToken cancellationToken) => ReadAsync(
        entries.Where(entry => entry.Sequence > sequence).OrderBy(entry => entry.Sequence).Take(Most), cancellationToken);

    private static string IdOf(long commentId, int place, DateTime time) =>
        FormattableString.Invariant($"evt_{commentId}_{place}_{time.Ticks / TimeSpan.TicksPerMicrosecond:x}");

    private async Task<List<(long Sequence, ApiEvent Event)>> ReadAsync(
        IQueryable<LogEntry> entries, CancellationToken cancellationToken)
    {
        var rows = await entries
            .Select(entry => new
            {
                entry.Sequence,
                entry.Event,
                entry.OccurredAt,
                entry.ActorId,
                entry.CommentableType,
                entry.CommentableId,
                entry.ThreadId,
                entry.CommentId,
                Place = tables.Log.Count(other => other.CommentId == entry.CommentId && other.Sequence - entry.Sequence <= 0),
                Firm = tables.Comments.Where(comment => comment.Id == entry.CommentId).Max(comment => comment.Firm),
            })
            .ToListAsync(cancellationToken);
        foreach (var ofType in rows.GroupBy(row => row.CommentableType, row => row.CommentableId))
        {
            await models.Registered(ofType.Key).LoadKeysAsync(ofType, cancellationToken);
        }

        return rows.ConvertAll(row => (row.Sequence, new ApiEvent(
            IdOf(row.CommentId, row.Place, row.OccurredAt),
            row.Event,
            row.OccurredAt,
            new(
                tables.TenantId!,
                row.CommentableType,
                models.KeyText(new(row.CommentableType, row.CommentableId)),
                row.ThreadId,
                row.CommentId,
                row.ActorId is "" ? null : row.ActorId,
                row.Firm,
                links.Permalink(row.CommentId),
                describe.AddressOf(row.CommentId)))));
    }

    // Without the access rule, because a cursor must outlast the reader's access to its own thread.
    private async Task<long> SequenceOfAsync(string cursor, CancellationToken cancellationToken)
    {
        if (cursor.Split('_') is [_, var comment, var number, _]
            && long.TryParse(comment, CultureInfo.InvariantCulture, out var id)
            && int.TryParse(number, CultureInfo.InvariantCulture, out var place) && place > 0
            && await tables.Log.Where(entry => entry.CommentId == id).OrderBy(entry => entry.Sequence).Skip(place - 1)
                .Select(entry => new { entry.Sequence, entry.OccurredAt }).FirstOrDefaultAsync(cancellationToken) is { } found
            && IdOf(id, place, found.OccurredAt) == cursor)
        {
            return found.Sequence;
        }

        throw CommentRefusedException.Invalid(
            $"“after” must be “{Now}” or an earlier “next”. If it was one, the database has been restored to before that event.");
    }
}

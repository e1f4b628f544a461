using System.Buffers.Text;
using System.Globalization;
using System.Text.Json;
using Comments.Core;
using Comments.Threads;

namespace Comments.Api;

/// <summary>Pages of threads and of one thread's comments. A cursor holds nothing but what its page showed.</summary>
internal sealed class PageThreads(
    CommentTables tables,
    CommentAccess access,
    ResolveQuery resolve,
    FewThreads few,
    ThreadFinder finder,
    Describe describe,
    TimeProvider clock)
{
    public const int Most = 500;

    public async Task<ApiThreads> ListAsync(
        CommentUser user, ThreadQuery query, string? after, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, query.Item, cancellationToken);
        var (now, size) = (clock.Now(), query.Size ?? Most);
        var found = await resolve.RunAsync(user, query, now, cancellationToken);
        found = await few.NameAsync(user, found, cancellationToken);
        var threads = ThreadFinder.WithStatus(finder.OfAnyStatus(tables.Comments, user, found, now), query.Status);
        var (rows, hasMore) = await ReadAsync(
            after is null
                ? query.Sort.Order(threads).Skip((int)Math.Min((query.Page - 1L) * size, int.MaxValue))
                : query.Sort.Order(query.Sort.After(threads, PlaceIn(after, query.Sort))),
            size,
            cancellationToken);
        var items = ApiJson.Fit(await describe.ThreadsAsync(rows, cancellationToken));
        return new(items, hasMore || items.Count < rows.Count ? CursorAfter(rows[items.Count - 1], query.Sort) : null);
    }

    public async Task<ApiThread> OneAsync(CommentUser user, long id, string? after, CancellationToken cancellationToken)
    {
        var thread = await access.RequireCommentAsync(user, id, cancellationToken);
        if (thread.ParentId is not null)
        {
            throw CommentRefusedException.Invalid($"That is a reply. Its thread is {thread.ThreadId}.");
        }

        var last = long.TryParse(after ?? "0", CultureInfo.InvariantCulture, out var number) ? number : throw NoCursor();
        var (rows, hasMore) = await ReadAsync(
            tables.Comments.Where(comment => comment.ThreadId == id && comment.Id > last).OrderBy(comment => comment.Id),
            Most,
            cancellationToken);
        var comments = ApiJson.Fit(await describe.CommentsAsync(rows, cancellationToken));
        return (await describe.ThreadsAsync([thread], cancellationToken))[0] with
        {
            Comments = comments,
            Next = hasMore || comments.Count < rows.Count ? LogDigest.Number(comments[^1].Id) : null,
        };
    }

    /// <summary>Stops early once it holds more text than a page can take.</summary>
    private static async Task<(List<Comment> Rows, bool HasMore)> ReadAsync(
        IQueryable<Comment> ordered, int most, CancellationToken cancellationToken)
    {
        var (rows, characters) = (new List<Comment>(), 0);
        await foreach (var row in ordered.Take(most + 1).AsNoTracking().AsAsyncEnumerable().WithCancellation(cancellationToken))
        {
            if (rows.Count == most || characters > Batches.MostCharacters)
            {
                return (rows, true);
            }

            rows.Add(row);
            characters += row.Body.Length;
        }

        return (rows, false);
    }

    private static string CursorAfter(Comment thread, ThreadSort sort) => Base64Url.EncodeToString(
        JsonSerializer.SerializeToUtf8Bytes(
            new Place(sort.Key, thread.Id, thread.CreatedAt, thread.LastActivityAt!.Value, thread.DueOn)));

    private static Comment PlaceIn(string cursor, ThreadSort sort)
    {
        try
        {
            return JsonSerializer.Deserialize<Place>(Base64Url.DecodeFromChars(cursor)) is { } place && place.S == sort.Key
                ? new() { Id = place.I, CreatedAt = place.C.UtcDateTime, LastActivityAt = place.A.UtcDateTime, DueOn = place.D }
                : throw NoCursor();
        }
        catch (Exception failure) when (failure is FormatException or JsonException)
        {
            throw NoCursor();
        }
    }

    private static CommentRefusedException NoCursor() =>
        CommentRefusedException.Invalid("“after” must be the “next” of an earlier page of this list, in the same order.");

    /// <summary>
    /// The sort, and a thread's id, creation, activity and due date. The names are short as they go into addresses.
    /// </summary>
    private sealed record Place(string S, long I, DateTimeOffset C, DateTimeOffset A, DateOnly? D);
}

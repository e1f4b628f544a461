using Comments.Core;
using Comments.Threads;
using Comments.Web;

namespace Comments.Api;

/// <summary>Turns rows that have passed the access rule into the API's answers.</summary>
internal sealed class Describe(
    CommentTables tables,
    Commentables models,
    CommentAccess access,
    ThreadMarks marks,
    Authors authors,
    ICommentHost host,
    Links links,
    TimeProvider clock)
{
    public string AddressOf(long commentId) => links.Absolute($"{links.BasePath}/{ApiEndpoints.Root}/comments/{commentId}");

    public async Task<List<ApiComment>> CommentsAsync(List<Comment> comments, CancellationToken cancellationToken)
    {
        await authors.LoadAsync(comments.Select(comment => comment.CreatedBy), cancellationToken);
        return comments.ConvertAll(Of);
    }

    /// <summary>Each with its first comment alone.</summary>
    public async Task<List<ApiThread>> ThreadsAsync(List<Comment> threads, CancellationToken cancellationToken)
    {
        var (ids, items) = (threads.ConvertAll(thread => thread.Id), threads.ConvertAll(ItemKey.Of));
        var counts = await tables.Comments.Where(comment => EF.Parameter(ids).Contains(comment.ThreadId))
            .GroupBy(comment => comment.ThreadId)
            .Select(group => new { group.Key, Count = group.Count() })
            .ToDictionaryAsync(one => one.Key, one => one.Count, cancellationToken);
        var described = await access.DescribeAsync(items, cancellationToken);
        var confidential = await marks.OfItemsAsync(items, cancellationToken);
        var today = await host.DayOfAsync(clock.Now(), cancellationToken);
        await authors.LoadAsync(
            threads.SelectMany(thread => new[] { thread.CreatedBy, thread.ClosedBy, thread.AssigneeId }), cancellationToken);
        return
        [
            .. threads.Zip(items, (thread, item) => new ApiThread(
                thread.Id,
                item.Type,
                models.KeyText(item),
                described[item].Label,
                IsRestricted: confidential.MarkOf(item) is not null,
                thread.Status!.Value.Word(),
                thread.Firm,
                PersonOf(thread.AssigneeId),
                thread.DueOn,
                IsOverdue: thread.Status == ThreadStatus.Open && thread.DueOn < today,
                PersonOf(thread.ClosedBy),
                thread.ClosedAt,
                thread.LastActivityAt!.Value,
                links.Permalink(thread.Id),
                counts[thread.Id],
                [Of(thread)],
                Next: counts[thread.Id] > 1 ? LogDigest.Number(thread.Id) : null)),
        ];
    }

    private ApiComment Of(Comment comment) => new(
        comment.Id,
        comment.ThreadId,
        comment.ParentId,
        PersonOf(comment.CreatedBy)!,
        comment.Body,
        comment.Version,
        comment.CreatedAt,
        comment.EditedAt,
        comment.RedactedAt,
        [
            .. Attachment.In(comment.Files).Select(file =>
                new ApiFile(file.Place, file.Name, file.Size, file.Sha256, $"{AddressOf(comment.Id)}/files/{file.Place}")),
        ],
        links.Permalink(comment.Id));

    private ApiPerson? PersonOf(string? id) => id is null ? null : new(id, authors[id].Name, authors[id].Handle);
}

using System.Globalization;
using Comments.Core;

namespace Comments.Threads;

/// <summary>Threads and their counts for the host's own code.</summary>
internal sealed class ReadThreads(
    CommentTables tables, Commentables models, CommentAccess access, ThreadLoader loader, CardTexts texts)
{
    public Task<int> CountAssignedAsync(CommentUser user, CancellationToken cancellationToken) => access
        .WhereVisible(tables.Comments.Where(thread => thread.AssigneeId == user.Id && thread.Status == ThreadStatus.Open), user)
        .CountAsync(cancellationToken);

    /// <summary>One query, and one more for keys that are kept in a table.</summary>
    public async Task<Dictionary<TKey, CommentSummary>> SummarizeAsync<TKey>(
        CommentUser user, string type, IEnumerable<TKey> keys, CancellationToken cancellationToken)
        where TKey : notnull
    {
        var model = models.Registered(type);
        var rows = await access.AmongKeys(tables.Of<ItemTotal>(), user, model, keys)
            .GroupBy(total => total.CommentableId)
            .Select(totals => new
            {
                totals.Key,
                Open = totals.Sum(total => total.OpenThreads),
                Total = totals.Sum(total => total.Threads),
                Latest = totals.Max(total => total.LastActivityAt),
            })
            .ToListAsync(cancellationToken);
        await model.LoadKeysAsync(rows.Select(row => row.Key), cancellationToken);
        // The host may have asked in ints about a model of longs, or the reverse.
        return rows.ToDictionary(
            row => (TKey)Convert.ChangeType(model.KeyOf(row.Key)!, typeof(TKey), CultureInfo.InvariantCulture),
            row => new CommentSummary(row.Open, row.Total, row.Latest));
    }

    public async Task<IReadOnlyList<DiscussionThread>> OnItemAsync(
        CommentUser user, ItemKey item, long after, int count, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, item, cancellationToken);
        var threads = access.Within(tables.Comments, user, item, withRelated: false)
            .Where(thread => thread.Status != null && thread.Id > after)
            .Select(thread => thread.Id).Order().Take(count);
        return await LoadAsync(await threads.ToListAsync(cancellationToken), user, cancellationToken);
    }

    public async Task<DiscussionThread> HoldingAsync(
        CommentUser user, long commentId, CancellationToken cancellationToken)
    {
        var threadId = (await access.RequireCommentAsync(user, commentId, cancellationToken)).ThreadId;
        return (await LoadAsync([threadId], user, cancellationToken))[0];
    }

    private static DiscussionComment CommentOf(Card card) => new()
    {
        Id = card.Id,
        ReplyToId = card.ParentId,
        AuthorId = card.CreatedBy,
        Body = card.Body,
        Version = card.Version,
        CreatedAt = card.CreatedAt,
        EditedAt = card.EditedAt,
        RedactedAt = card.RedactedAt,
    };

    private async Task<List<DiscussionThread>> LoadAsync(List<long> ids, CommentUser user, CancellationToken cancellationToken)
    {
        var threads = await loader.LoadAsync(ids, user, cancellationToken);
        await texts.CompleteAsync(threads, cancellationToken);
        return threads.ConvertAll(thread => new DiscussionThread
        {
            Id = thread.Primary.Id,
            Type = thread.Item.Type,
            ItemId = models.Registered(thread.Item.Type).KeyOf(thread.Item.Id)!,
            ClosedBy = thread.Primary.ClosedBy,
            ClosedAt = thread.Primary.ClosedAt,
            Firm = thread.Primary.Firm,
            AssigneeId = thread.Primary.AssigneeId,
            Due = thread.Primary.DueOn,
            Comments = thread.Cards.ConvertAll(CommentOf),
        });
    }
}

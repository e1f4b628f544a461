using Comments.Core;

namespace Comments.Threads;

/// <summary>Loads whole threads that have passed the access rule, and the people named in them. Long texts are cut.</summary>
internal sealed class ThreadLoader(CommentTables tables, Authors authors, Firms firms)
{
    /// <summary>In the order of the ids. An export of the past passes the comments of that time.</summary>
    public async Task<List<CommentThread>> LoadAsync(
        List<long> threadIds, CommentUser user, CancellationToken cancellationToken, IQueryable<Comment>? comments = null)
    {
        if (threadIds.Count == 0)
        {
            return [];
        }

        var rows = (comments ?? tables.Comments).Where(comment => EF.Parameter(threadIds).Contains(comment.ThreadId));
        var cards = await CardTexts.ReadAsync(AsCards(rows, user).AsAsyncEnumerable(), cancellationToken);
        await authors.LoadAsync(cards.SelectMany(card => card.People), cancellationToken);
        await firms.LoadAsync(cancellationToken);
        return [.. threadIds.Join(CommentThread.Arrange(cards), id => id, thread => thread.Primary.Id, (_, thread) => thread)];
    }

    private IQueryable<Card> AsCards(IQueryable<Comment> comments, CommentUser user)
    {
        var (all, userId, isStaff) = (tables.Comments, user.Id, !user.IsGuest());
        return comments.LeftJoin(
            tables.Of<ThreadReader>().Where(reader => reader.UserId == userId),
            comment => comment.Id,
            reader => reader.ThreadId,
            (comment, reader) => new Card
            {
                Id = comment.Id,
                ParentId = comment.ParentId,
                CommentableType = comment.ParentId == null ? comment.CommentableType : null,
                CommentableId = comment.CommentableId,
                Body = comment.Body.Substring(0, CardTexts.ReadAtFirst),
                Length = comment.Body.Length,
                MentionedHandles = comment.MentionedHandles,
                Files = comment.Files,
                Version = comment.Version,
                CreatedBy = comment.CreatedBy,
                CreatedAt = comment.CreatedAt,
                EditedAt = comment.EditedAt,
                RedactedAt = comment.RedactedAt,
                RedactionReason = comment.RedactionReason,
                Status = comment.Status,
                ClosedBy = comment.ClosedBy,
                ClosedAt = comment.ClosedAt,
                LastActivityAt = comment.LastActivityAt,
                Firm = comment.ParentId == null ? comment.Firm : null,
                AboutId = comment.AboutId,
                InternalId = isStaff && comment.ParentId == null && comment.Firm != null
                    ? all.Where(other => other.AboutId != null && other.AboutId == comment.Id).Max(other => (long?)other.Id)
                    : null,
                AssigneeId = comment.AssigneeId,
                DueOn = comment.DueOn,
                IsNews = comment.IsNews == true,
                Subscription = reader!.Subscription,
                SeenUpTo = reader.SeenUpTo,
                LastUnreadNotificationId = reader.UnreadNotificationsFrom == null ? null : reader.LastNotificationId,
            });
    }
}

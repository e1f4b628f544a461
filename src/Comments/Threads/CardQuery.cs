using System.Linq.Expressions;
using Comments.Core;
using Microsoft.EntityFrameworkCore.Query;

namespace Comments.Threads;

/// <summary>Reads comments as one reader's cards. It is an expression, so that a compiled query can hold it too.</summary>
internal static class CardQuery
{
    private static readonly Expression<Func<IQueryable<Comment>, DbContext, string, string, bool, IQueryable<Card>>> Cards =
        (comments, db, tenantId, userId, isStaff) => comments.Select(comment => new Card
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
                ? db.Set<Comment>()
                    .Where(other => other.TenantId == tenantId && other.AboutId != null && other.AboutId == comment.Id)
                    .Max(other => (long?)other.Id)
                : null,
            AssigneeId = comment.AssigneeId,
            DueOn = comment.DueOn,
            IsNews = comment.IsNews == true,
            SeenUpTo = comment.ParentId == null
                ? db.Set<ThreadRead>()
                    .Where(read => read.TenantId == tenantId && read.UserId == userId && read.ThreadId == comment.Id)
                    .Select(read => (long?)read.UpTo).FirstOrDefault()
                : null,
            IsMuted = comment.ParentId == null
                ? db.Set<ThreadFollow>()
                    .Where(follow => follow.TenantId == tenantId && follow.UserId == userId && follow.ThreadId == comment.Id)
                    .Select(follow => (bool?)follow.IsMuted)
                    .FirstOrDefault()
                : null,
        });

    public static IQueryable<Card> Of(IQueryable<Comment> comments, CommentTables tables, CommentUser user)
    {
        var (db, tenantId, userId, isStaff) = (tables.Db, tables.TenantId, user.Id, !user.IsGuest());
        return comments.Provider.CreateQuery<Card>(
            Of(comments.Expression, Value(() => db), Value(() => tenantId), Value(() => userId), Value(() => isStaff)));
    }

    public static Expression Of(Expression comments, Expression db, Expression tenantId, Expression userId, Expression isStaff) =>
        new ReplacingExpressionVisitor(Cards.Parameters, [comments, db, tenantId, userId, isStaff]).Visit(Cards.Body);

    // Read from a closure, so that it becomes a parameter and not a part of the SQL.
    private static Expression Value<T>(Expression<Func<T>> variable) => variable.Body;
}

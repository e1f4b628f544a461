using Comments.Core;

namespace Comments.Export;

/// <summary>Rebuilds the comments as they stood as of an entry, from the log and the kept versions alone.</summary>
internal static class PastComments
{
    /// <summary>A query in the shape of the comments table, so that today's filters and sorts apply to it.</summary>
    public static IQueryable<Comment> At(CommentTables tables, long last)
    {
        var log = tables.LogUpTo(last);
        var statusChanges = log.Where(entry => entry.NewStatus != null).OrderByDescending(entry => entry.Sequence);
        var assignments = log.Where(entry => entry.Event == LogEvent.CommentAssigned).OrderByDescending(entry => entry.Sequence);
        var activity = ThreadActivity.In(log);
        var creations = log.Where(entry => entry.Event == LogEvent.CommentCreated
            || (entry.Event == LogEvent.CommentImported && entry.PreviousStatus == null));
        return creations.Select(created => new Comment
        {
            Id = created.CommentId,
            CommentableType = created.CommentableType,
            CommentableId = created.CommentableId,
            ParentId = created.ParentId,
            ThreadId = created.ThreadId,
            CreatedBy = created.OriginalActorId ?? created.ActorId,
            CreatedAt = created.OriginalTime ?? created.OccurredAt,
            MentionedHandles = null,

            // An erased text is gone from the past too.
            RedactedAt = tables.Comments.Where(c => c.Id == created.CommentId).Select(c => c.RedactedAt).FirstOrDefault(),
            RedactionReason =
                tables.Comments.Where(c => c.Id == created.CommentId).Select(c => c.RedactionReason).FirstOrDefault(),
            Firm = tables.Comments.Where(c => c.Id == created.CommentId).Select(c => c.Firm).FirstOrDefault(),
            AboutId = tables.Comments.Where(c => c.Id == created.CommentId).Select(c => c.AboutId).FirstOrDefault(),
            AssigneeId = assignments.Where(entry => entry.CommentId == created.CommentId)
                .Select(entry => entry.AssigneeId).FirstOrDefault(),
            DueOn = assignments.Where(entry => entry.CommentId == created.CommentId)
                .Select(entry => entry.DueOn).FirstOrDefault(),
            Version = log.Where(entry => entry.CommentId == created.CommentId).Max(entry => entry.Version),
            Body = tables.Versions
                .Where(version => version.CommentId == created.CommentId
                    && version.Version == log.Where(entry => entry.CommentId == created.CommentId)
                        .Max(entry => entry.Version))
                .Select(version => version.Body)
                .First(),
            Files = tables.Versions
                .Where(version => version.CommentId == created.CommentId && version.Version == CommentVersion.ListOfFiles)
                .Select(version => version.Body)
                .FirstOrDefault(),
            EditedAt = log.Where(entry => entry.CommentId == created.CommentId && entry.Event == LogEvent.CommentEdited)
                .Max(entry => (DateTime?)entry.OccurredAt),
            Status = statusChanges.Where(entry => entry.CommentId == created.CommentId)
                .Select(entry => entry.NewStatus)
                .FirstOrDefault(),
            ClosedBy = statusChanges.Where(entry => entry.CommentId == created.CommentId)
                .Select(entry => entry.NewStatus == ThreadStatus.Closed ? entry.OriginalActorId ?? entry.ActorId : null)
                .FirstOrDefault(),
            ClosedAt = statusChanges.Where(entry => entry.CommentId == created.CommentId)
                .Select(entry =>
                    entry.NewStatus == ThreadStatus.Closed ? (DateTime?)(entry.OriginalTime ?? entry.OccurredAt) : null)
                .FirstOrDefault(),
            LastActivityAt = activity.Where(one => one.ThreadId == created.CommentId).Max(one => (DateTime?)one.At),
        });
    }
}

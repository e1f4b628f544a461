using System.Globalization;
using Comments.Core;

namespace Comments.Posting;

/// <summary>Changes who is to deal with a thread, and by when.</summary>
internal sealed class AssignThread(
    CommentTables tables, CommentAccess access, CommentWriter writer, Acquaintances acquaintances, Authors authors)
{
    // Any other year is a typo.
    private const int FirstYear = 2000, LastYear = 2199;

    public async Task<Comment> RequireThreadAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var thread = await access.RequireCommentAsync(user, id, cancellationToken);
        user.RequireMayWrite();
        if (thread.ParentId is not null)
        {
            throw CommentRefusedException.Invalid("A reply has no assignee of its own. Assign its thread.");
        }

        user.RequireMayAssign(thread);
        return thread;
    }

    public async Task<Written> RunAsync(CommentUser user, long id, Assignment typed, CancellationToken cancellationToken)
    {
        var seen = await RequireThreadAsync(user, id, cancellationToken);
        var intent = new Intent(user, ItemKey.Of(seen), LogEvent.CommentAssigned) { Firm = seen.Firm };
        var assignment = await CheckAsync(intent, seen.ThreadId, typed, cancellationToken);
        return await writer.RunAsync(
            intent,
            async writing =>
            {
                var thread = await writing.LoadAsync(id);
                Writing.RequireAssignable(thread);
                await ApplyAsync(writing, intent, thread, assignment);
                return new Written(thread, intent.Notice);
            },
            cancellationToken);
    }

    /// <summary>Checks what was typed, before the tenant's lock is taken.</summary>
    public async Task<CheckedAssignment> CheckAsync(
        Intent intent, long? threadId, Assignment typed, CancellationToken cancellationToken)
    {
        var dueOn = string.IsNullOrWhiteSpace(typed.Due) ? (DateOnly?)null : ParseDueDate(typed.Due);
        var assignee = string.IsNullOrWhiteSpace(typed.Assignee)
            ? null
            : await RequireAssigneeAsync(intent, threadId, typed.Assignee, cancellationToken);
        return new(typed, assignee, dueOn);
    }

    public async Task ApplyAsync(Writing writing, Intent intent, Comment thread, CheckedAssignment assignment)
    {
        var (typed, assignee, dueOn) = assignment;
        if (typed == Assignment.None)
        {
            return;
        }

        var (former, formerDue) = (thread.AssigneeId is { } id ? await authors.FindAsync(id, default) : null, thread.DueOn);
        await writing.AssignAsync(thread, typed.Assignee is null ? former : assignee, typed.Due is null ? formerDue : dueOn);
        if (typed.Was.Assignee is { } handle && handle != (former?.Handle ?? "") && former?.Id != thread.AssigneeId)
        {
            intent.AddNotice($"Somebody had set the assignee to {former?.DistinctName ?? "nobody"} meanwhile. Yours replaced that.");
        }

        if (typed.Was.Due is { } day && day != (formerDue?.ToIso() ?? "") && formerDue != thread.DueOn)
        {
            intent.AddNotice($"Somebody had set the due date to {formerDue?.ToReadable() ?? "none"} meanwhile. Yours replaced that.");
        }
    }

    public static DateOnly ParseDueDate(string typed)
    {
        if (DateOnly.TryParseExact(typed.Trim(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            && day.Year is >= FirstYear and <= LastYear)
        {
            return day;
        }

        throw CommentRefusedException.Invalid(
            $"“{Excerpt.Of(BodyText.Clean(typed), 40)}” cannot be a due date. Write it like 2027-01-31, "
            + $"in a year from {FirstYear} to {LastYear}.");
    }

    private async Task<Author> RequireAssigneeAsync(Intent intent, long? threadId, string typed, CancellationToken cancellationToken)
    {
        if (await acquaintances.FindByHandleOrNameAsync(intent.User, typed, cancellationToken) is { } person
            && (await access.MayReadAsync(person, intent.Item, intent.Firm, cancellationToken)
                || await tables.Comments.AnyAsync(c => c.Id == threadId && c.AssigneeId == person.Id, cancellationToken)))
        {
            return new(person);
        }

        // Worded alike for an unknown handle and for somebody without access, so that it reveals neither.
        throw CommentRefusedException.Invalid(
            $"“{Excerpt.Of(BodyText.Clean(typed), 70)}” cannot be assigned. Give the full name or handle of an "
            + "active member who can see this thread.");
    }
}

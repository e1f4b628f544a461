using System.Globalization;
using Comments.Core;

namespace Comments.Posting;

/// <summary>Changes who is to deal with a thread, and by when.</summary>
internal sealed class AssignThread(
    CommentTables tables, CommentAccess access, CommentWriter writer, Acquaintances acquaintances, Authors authors)
{
    // A year that is further off is a slip of the finger.
    private const int FirstYear = 2000, LastYear = 2199;

    public async Task<Comment> RequireThreadAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var thread = await access.RequireCommentAsync(user, id, cancellationToken);
        user.RequireMayWrite();
        user.RequireMayAssign(thread.ParentId is null
            ? thread
            : throw CommentRefusedException.Invalid("A reply has no assignee of its own. Assign its thread."));
        return thread;
    }

    public async Task<Written> RunAsync(CommentUser user, long id, Assignment typed, CancellationToken cancellationToken)
    {
        var seen = await RequireThreadAsync(user, id, cancellationToken);
        var intent = new Intent(user, ItemKey.Of(seen), LogEvent.CommentAssigned) { Firm = seen.Firm };
        var assign = await PrepareAsync(intent, seen.ThreadId, typed, cancellationToken);
        return await writer.RunAsync(
            intent,
            async writing =>
            {
                var thread = await writing.LoadAsync(id);
                await assign(writing, thread.Status == ThreadStatus.Open
                    ? thread
                    : throw CommentRefusedException.Conflict(
                        "This thread is closed. Reopen it to change its assignee or due date."));
                return new Written(thread, intent.Notice);
            },
            cancellationToken);
    }

    /// <summary>Checks what was typed before the tenant's lock is taken, and gives what to do under it.</summary>
    public async Task<Func<Writing, Comment, Task>> PrepareAsync(
        Intent intent, long? threadId, Assignment typed, CancellationToken cancellationToken)
    {
        if (typed == Assignment.None)
        {
            return (_, _) => Task.CompletedTask;
        }

        var dueOn = string.IsNullOrWhiteSpace(typed.Due) ? (DateOnly?)null : AcceptDay(typed.Due);
        var named = string.IsNullOrWhiteSpace(typed.Assignee)
            ? null
            : await AcceptPersonAsync(intent, threadId, typed.Assignee, cancellationToken);
        return async (writing, thread) =>
        {
            var (had, hadDue) = (thread.AssigneeId is { } id ? await authors.FindAsync(id, default) : null, thread.DueOn);
            await writing.AssignAsync(thread, typed.Assignee is null ? had : named, typed.Due is null ? hadDue : dueOn);
            if (typed.Was.Assignee is { } handle && handle != (had?.Handle ?? "") && had?.Id != thread.AssigneeId)
            {
                intent.Tell($"Somebody had set the assignee to {had?.DistinctName ?? "nobody"} meanwhile. Yours replaced that.");
            }

            if (typed.Was.Due is { } day && day != (hadDue?.ToIso() ?? "") && hadDue != thread.DueOn)
            {
                intent.Tell($"Somebody had set the due date to {hadDue?.ToReadable() ?? "none"} meanwhile. Yours replaced that.");
            }
        };
    }

    private static DateOnly AcceptDay(string typed) =>
        DateOnly.TryParseExact(typed.Trim(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day.Year is >= FirstYear and <= LastYear
            ? day
            : throw CommentRefusedException.Invalid(
                $"“{Excerpt.Of(BodyText.Clean(typed), 40)}” cannot be a due date. Write it like 2027-01-31, "
                + $"in a year from {FirstYear} to {LastYear}.");

    // Worded alike for an unknown handle and for somebody who is kept out, so that it reveals neither.
    private async Task<Author> AcceptPersonAsync(
        Intent intent, long? threadId, string typed, CancellationToken cancellationToken) =>
        await acquaintances.FindAsync(intent.User, typed, cancellationToken) is { } person
        && (await access.MayReadAsync(person, intent.Item, intent.Firm, cancellationToken)
            || await tables.Comments.AnyAsync(c => c.Id == threadId && c.AssigneeId == person.Id, cancellationToken))
            ? new(person)
            : throw CommentRefusedException.Invalid(
                $"“{Excerpt.Of(BodyText.Clean(typed), 70)}” cannot be assigned. An assignee needs the handle of an "
                + "active member who can see this thread.");
}

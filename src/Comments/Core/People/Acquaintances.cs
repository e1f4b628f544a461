using System.Text;

namespace Comments.Core;

/// <summary>
/// The host's directory as one person may know it. A guest knows their own firm's people, its contacts, and whoever
/// appears in its threads.
/// </summary>
internal sealed class Acquaintances(ICommentHost host, CommentTables tables, CommentAccess access)
{
    public async Task<IReadOnlyList<CommentPerson>> SearchAsync(
        CommentUser user, string text, CancellationToken cancellationToken) =>
        host is ICommentDirectory directory
            ? await KnownAsync(user, await directory.SearchAsync(text, cancellationToken), cancellationToken)
            : [];

    public async Task<IReadOnlyList<CommentPerson>> FindAsync(
        CommentUser user, IReadOnlyCollection<string> lowerCaseHandles, CancellationToken cancellationToken) =>
        host is ICommentDirectory directory
            ? await KnownAsync(user, await directory.FindByHandlesAsync(lowerCaseHandles, cancellationToken), cancellationToken)
            : [];

    /// <param name="user">Who asks.</param>
    /// <param name="typed">A handle in any case, with or without its sign.</param>
    /// <param name="cancellationToken">Cancels the query.</param>
    public async Task<CommentPerson?> FindAsync(CommentUser user, string typed, CancellationToken cancellationToken)
    {
        var handle = BodyText.Clean(typed).Normalize(NormalizationForm.FormKC).Trim().TrimStart('@').ToLowerInvariant();
        return handle.Length is 0 or > BodyTokens.LongestHandle ? null : (await FindAsync(user, [handle], cancellationToken))
            .FirstOrDefault(person => person.Handle?.ToLowerInvariant() == handle);
    }

    /// <summary>The one person who has a handle or, failing that, a whole name.</summary>
    public async Task<CommentPerson?> FindByHandleOrNameAsync(CommentUser user, string typed, CancellationToken cancellationToken)
    {
        if (await FindAsync(user, typed, cancellationToken) is { } person)
        {
            return person;
        }

        var name = BodyText.Clean(typed).Trim().TrimStart('@');
        var named = (await SearchAsync(user, name, cancellationToken)).Where(one => Searching.Fold(one.Name) == Searching.Fold(name));
        return named.ToList() is [var only] ? only : null;
    }

    private async Task<IReadOnlyList<CommentPerson>> KnownAsync(
        CommentUser user, IReadOnlyList<CommentPerson> people, CancellationToken cancellationToken)
    {
        if (user.Firm is not { } firm || people.All(person => person.Firm == firm))
        {
            return people;
        }

        var seen = await access.Within(tables.Comments, user, item: null, withRelated: false)
            .Select(comment => new { comment.CreatedBy, comment.ClosedBy, comment.AssigneeId, comment.MentionedHandles })
            .Distinct()
            .ToListAsync(cancellationToken);
        var earlier = await access.Within(tables.Log, user, item: null, withRelated: false)
            .Where(entry => entry.Event == LogEvent.CommentAssigned || entry.PreviousStatus != null)
            .Select(entry => new { entry.ActorId, entry.AssigneeId })
            .Distinct()
            .ToListAsync(cancellationToken);
        var ids = seen.SelectMany(one => new[] { one.CreatedBy, one.ClosedBy, one.AssigneeId })
            .Concat(earlier.SelectMany(one => new[] { one.ActorId, one.AssigneeId }))
            .Concat(host is ICommentFirms firms ? await firms.GetContactsAsync(firm, cancellationToken) : [])
            .ToHashSet();
        var handles = seen.SelectMany(one => one.MentionedHandles?.Split(' ') ?? []).ToHashSet();
        return
        [
            .. people.Where(person => person.Firm is null
                ? ids.Contains(person.Id) || handles.Contains(person.Handle?.ToLowerInvariant() ?? "")
                : person.Firm == firm),
        ];
    }
}

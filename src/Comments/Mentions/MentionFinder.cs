using Comments.Core;

namespace Comments.Mentions;

/// <summary>Works out who can be mentioned in a thread. With no directory from the host, nobody can.</summary>
internal sealed class MentionFinder(ICommentHost host, Acquaintances acquaintances, CommentAccess access)
{
    // Each person costs one access query.
    private const int MostPerComment = 50;
    private const int MostSuggestions = 8;

    public async Task<FoundMentions> FindAsync(string body, Intent intent, CancellationToken cancellationToken)
    {
        var tokens = BodyTokens.In(body).Where(token => token.Handle is not null).ToList();
        var handles = tokens.Select(token => token.Shorter?.Handle ?? token.Handle!).Distinct().ToList();
        if (host is not ICommentDirectory || handles.Count == 0)
        {
            return new([], null, []);
        }

        if (handles.Count > MostPerComment)
        {
            throw CommentRefusedException.Invalid(
                $"This comment has {handles.Count} different @handles, and the limit is {MostPerComment}. Split it.");
        }

        var longer = tokens.Select(token => token.Handle!).Where(handle => handle.Length <= BodyTokens.LongestHandle)
            .Distinct();
        var named = await acquaintances.FindAsync(
            intent.User, [.. handles.Union(longer.Take(MostPerComment))], cancellationToken);
        var allowed = await WhoMayReadAsync(named, intent.Item, intent.Firm, 2 * MostPerComment, cancellationToken);
        var known = allowed.Select(person => person.Handle!.ToLowerInvariant()).ToHashSet();
        handles = [.. tokens.Select(token => token.Among(known).Handle!).Distinct()];
        var reached = allowed.FindAll(person => handles.Contains(person.Handle!.ToLowerInvariant()));
        var reachedHandles = reached.Select(person => person.Handle!.ToLowerInvariant()).ToList();
        return new(
            [.. reached.Select(person => person.Id)],
            reached.Count == 0 ? null : string.Join(' ', reachedHandles),
            [.. handles.Except(reachedHandles)]);
    }

    public async Task<List<CommentPerson>> SuggestAsync(
        CommentUser user, string typed, ItemKey item, string? firm, CancellationToken cancellationToken) =>
        await WhoMayReadAsync(
            await acquaintances.SearchAsync(user, typed, cancellationToken), item, firm, MostSuggestions, cancellationToken);

    private async Task<List<CommentPerson>> WhoMayReadAsync(
        IEnumerable<CommentPerson> people, ItemKey item, string? firm, int most, CancellationToken cancellationToken)
    {
        List<CommentPerson> allowed = [];
        foreach (var person in people.Where(person => person.Handle is not null).TakeWhile(_ => allowed.Count < most))
        {
            if (await access.MayReadAsync(person, item, firm, cancellationToken))
            {
                allowed.Add(person);
            }
        }

        return allowed;
    }
}

/// <summary>The people whom a text reaches, their handles between spaces, and the handles that reach nobody.</summary>
internal sealed record FoundMentions(IReadOnlyList<string> UserIds, string? Handles, IReadOnlyList<string> Unreached)
{
    // The notice may have to fit in a cookie.
    private const int MostNamed = 10;

    /// <summary>
    /// Worded alike for an unknown handle and for a member who is kept out, so that it reveals neither.
    /// </summary>
    public string? Notice => Unreached.Count == 0
        ? null
        : $"Not notified: {string.Join(", ", Unreached.Take(MostNamed).Select(handle => $"@{handle}"))}"
            + (Unreached.Count > MostNamed ? $" and {Unreached.Count - MostNamed} more. " : ". ")
            + "A mention needs the handle of an active member who can see this thread. Type @ to pick one.";
}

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

        var (fullNames, byHandle) = await SplitOffFullNamesAsync(intent.User, body, tokens, cancellationToken);
        var (reached, unreached) = await FindByHandleAsync(byHandle, intent, cancellationToken);
        foreach (var namesakes in fullNames)
        {
            if (await WhoMayReadAsync(namesakes, intent.Item, intent.Firm, most: 2, cancellationToken) is [var only])
            {
                reached.Add(only);
            }
            else
            {
                unreached.Add(namesakes[0].Name);
            }
        }

        reached = [.. reached.DistinctBy(person => person.Id)];
        return new(
            [.. reached.Select(person => person.Id)],
            reached.Count == 0 ? null : string.Join(' ', reached.Select(person => person.Handle!.ToLowerInvariant())),
            unreached);
    }

    public async Task<List<CommentPerson>> SuggestAsync(
        CommentUser user, string typed, ItemKey item, string? firm, CancellationToken cancellationToken) =>
        await WhoMayReadAsync(
            await acquaintances.SearchAsync(user, typed, cancellationToken), item, firm, MostSuggestions, cancellationToken);

    /// <summary>Gives those who have each name that is typed in full, and the mentions that are left.</summary>
    private async Task<(List<List<CommentPerson>> FullNames, List<BodyToken> Others)> SplitOffFullNamesAsync(
        CommentUser user, string body, List<BodyToken> tokens, CancellationToken cancellationToken)
    {
        Dictionary<string, CommentPerson> people = [];
        var firstWords = tokens.Where(token => FullNames.MayBeAt(body, token)).Select(token => token.Handle!).Distinct();
        foreach (var word in firstWords.Take(MostPerComment))
        {
            foreach (var person in await acquaintances.SearchAsync(user, word, cancellationToken))
            {
                people[person.Id] = person;
            }
        }

        var names = new FullNames(people.Values.Select(person => new Author(person)));
        var found = tokens.ConvertAll(token => (Token: token, Named: names.At(body, token)?.People));
        var fullNames = found.Select(one => one.Named).OfType<List<Author>>().DistinctBy(namesakes => namesakes[0].Id);
        return (
            [.. fullNames.Select(namesakes => namesakes.ConvertAll(person => people[person.Id]))],
            [.. found.Where(one => one.Named is null).Select(one => one.Token)]);
    }

    private async Task<(List<CommentPerson> Reached, List<string> Unreached)> FindByHandleAsync(
        List<BodyToken> tokens, Intent intent, CancellationToken cancellationToken)
    {
        var shorter = tokens.Select(token => token.Shorter?.Handle ?? token.Handle!);
        var longer = tokens.Select(token => token.Handle!).Where(handle => handle.Length <= BodyTokens.LongestHandle).Distinct();
        var named = await acquaintances.FindAsync(intent.User, [.. shorter.Union(longer.Take(MostPerComment))], cancellationToken);
        var allowed = await WhoMayReadAsync(named, intent.Item, intent.Firm, 2 * MostPerComment, cancellationToken);
        var known = allowed.Select(person => person.Handle!.ToLowerInvariant()).ToHashSet();
        var handles = tokens.Select(token => token.Among(known).Handle!).Distinct().ToList();
        return (allowed.FindAll(person => handles.Contains(person.Handle!.ToLowerInvariant())), [.. handles.Except(known)]);
    }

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

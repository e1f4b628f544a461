namespace Grc.Web.Tests.Discussion;

/// <summary>The specified rules for filtering, sorting and threading, as plainly as they can be put.</summary>
internal sealed record NaiveComment(long Id, long? ParentId, Talk On, Person Author, string Body, DateTime CreatedAt)
{
    public DateTime UpdatedAt { get; init; } = CreatedAt;

    public int Version { get; init; } = 1;

    public Person? ClosedBy { get; init; }

    public Person? Assignee { get; init; }

    public string Due { get; init; } = "";

    public bool IsShared { get; init; }

    public string? File { get; init; }
}

internal static class NaiveDiscussion
{
    public static NaiveComment PrimaryOf(this IReadOnlyList<NaiveComment> all, NaiveComment comment) =>
        comment.ParentId is null ? comment : all.PrimaryOf(all.Single(other => other.Id == comment.ParentId));

    public static IEnumerable<NaiveComment> Tree(this IReadOnlyList<NaiveComment> all, NaiveComment top) =>
        all.Where(reply => reply.ParentId == top.Id).OrderBy(reply => reply.CreatedAt).ThenBy(reply => reply.Id)
            .SelectMany(reply => all.Tree(reply))
            .Prepend(top);

    public static List<NaiveComment> Primaries(
        this IReadOnlyList<NaiveComment> all, Talk[] scope, string status, string sort)
    {
        var oldestFirst = all
            .Where(comment => comment.ParentId is null && scope.Contains(comment.On))
            .Where(primary => status == "all" || status == (primary.ClosedBy is null ? "open" : "closed"))
            .OrderBy(primary => sort == "due" ? primary.Due is "" ? "z" : primary.Due : "", StringComparer.Ordinal)
            .ThenBy(primary => sort == "due" ? default : sort.StartsWith("created", StringComparison.Ordinal)
                ? primary.CreatedAt
                : all.Tree(primary).SelectMany(comment => new[] { comment.CreatedAt, comment.UpdatedAt }).Max())
            .ThenBy(primary => primary.Id);
        return [.. sort.EndsWith("newest", StringComparison.Ordinal) ? oldestFirst.Reverse() : oldestFirst];
    }
}

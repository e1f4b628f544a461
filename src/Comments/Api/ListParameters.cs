using Comments.Threads;
using Microsoft.AspNetCore.Http;

namespace Comments.Api;

/// <summary>The pages' list parameters. A page passes over a value that it does not know, but a script is told.</summary>
internal static class ListParameters
{
    private static readonly string[] Flag = ["true", "false"];

    public static ListParameter[] All { get; } =
    [
        new("commentableType", "With `commentableId`, keeps to one item."),
        new("commentableId", "The item's id."),
        new("related", "Adds the threads of that item's related items.", Flag),
        new("branch", "With `related`, the id of the related item that heads a branch."),
        new("type", "Without an item, keeps to one kind of item."),
        new("status", "The default is `open`.", ["open", "closed", "all"]),
        new("sort", "The default is `newest`, by latest activity.", [.. ThreadSort.All.Select(sort => sort.Key)]),
        new("size", $"The most threads on a page. The default is 15, and `all` is {PageThreads.Most}.", ["15", "50", "100", "all"]),
        new("page", "Skips whole pages. Prefer `after`, which neither repeats nor misses a thread when others come and go."),
        new("q", "Words or quoted phrases to search for."),
        new("author", "The handle of whoever started the thread."),
        new("assignee", "`me`, `none` or a handle."),
        new("overdue", "Open, and past its due date.", Flag),
        new("unread", "Has a comment that you have not seen on a page.", Flag),
        new("mine", "Started by you.", Flag),
        new("mentioned", "Mentions you.", Flag),
        new("unanswered", "Has no reply.", Flag),
        new("quiet", $"No activity for {ThreadQuery.QuietDays} days.", Flag),
        new("stranded", "For moderators: its assignee has left or lost access.", Flag),
    ];

    public static void Check(IQueryCollection query)
    {
        bool Has(string name) => !string.IsNullOrEmpty(query[name]);
        var wrong = Array.Find(All, one => one.Values is { } allowed && Has(one.Name)
            && !allowed.Contains(allowed == Flag ? $"{query[one.Name]}".ToLowerInvariant() : $"{query[one.Name]}"));
        var problem = wrong is not null ? $"“{wrong.Name}” must be one of: {string.Join(", ", wrong.Values!)}."
            : Has("page") && !(int.TryParse(query["page"], out var page) && page > 0) ? "“page” must be a whole number from 1."
            : null;
        if (problem is not null)
        {
            throw CommentRefusedException.Invalid(problem);
        }

        ThreadQuery.RequireApplicable(query);
    }
}

internal sealed record ListParameter(string Name, string Description, string[]? Values = null);

/// <summary>Marks the action that takes the <see cref="ListParameters"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesListParametersAttribute : Attribute;

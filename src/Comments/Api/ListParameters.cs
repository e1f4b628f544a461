using Comments.Threads;
using Microsoft.AspNetCore.Http;

namespace Comments.Api;

/// <summary>The pages' list parameters. A page ignores a value that it does not know, but a script is told.</summary>
internal sealed class ListParameters(ThreadQueryParser parser)
{
    private static readonly string[] Flag = ["true", "false"];

    public ListParameter[] All { get; } =
    [
        new("commentableType", "With `commentableId`, keeps to one item."),
        new("commentableId", "The item's id."),
        new("related", "Adds the threads of that item's related items.", Flag),
        new("status", "The default is `open`.", ["open", "closed", "all"]),
        new("sort", "The default is `newest`, by latest activity.", [.. ThreadSort.All.Select(sort => sort.Key)]),
        new("size", $"The most threads on a page. The default is 15, and `all` is {PageThreads.Most}.", ["15", "50", "100", "all"]),
        new("page", "Skips whole pages. Prefer `after`, which neither repeats nor misses a thread when others come and go."),
        .. parser.Filters.Select(filter => new ListParameter(filter.Name, filter.ApiDescription, filter.CheckboxLabel is null ? filter.Values : Flag)),
    ];

    public void Check(IQueryCollection query)
    {
        foreach (var (name, _, allowed) in All.Where(one => !string.IsNullOrEmpty(query[one.Name])))
        {
            if (allowed?.Contains($"{query[name]}", allowed == Flag ? StringComparer.OrdinalIgnoreCase : null) == false)
            {
                throw CommentRefusedException.Invalid($"“{name}” must be one of: {string.Join(", ", allowed)}.");
            }

            if (name == "page" && !(int.TryParse(query[name], out var page) && page > 0))
            {
                throw CommentRefusedException.Invalid("“page” must be a whole number from 1.");
            }
        }
    }
}

internal sealed record ListParameter(string Name, string Description, string[]? Values = null);

/// <summary>Marks the action that takes the <see cref="ListParameters"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesListParametersAttribute : Attribute;

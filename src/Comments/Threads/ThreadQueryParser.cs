using System.Globalization;
using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Threads;

/// <summary>Reads a list's parameters. A value that is not known falls back to the default.</summary>
internal sealed class ThreadQueryParser(IEnumerable<ThreadFilter> filters)
{
    private static readonly string[] PagingNames =
        ["status", "sort", "size", "page", "related", "thread", Paging.AfterName, Paging.BeforeName];

    /// <summary>Every feature's, in the order in which they were registered.</summary>
    public IReadOnlyList<ThreadFilter> Filters { get; } = [.. filters];

    public ThreadQuery Read(IQueryCollection parameters, ItemKey? item)
    {
        string? Text(string name, int maxLength = TextSearch.MaxLength) => parameters[name] is [{ } first, ..]
            && BodyText.Clean(first[..Math.Min(first.Length, maxLength)]).Trim() is { Length: > 0 } text ? text : null;
        long? Number(string name) => long.TryParse(Text(name), CultureInfo.InvariantCulture, out var number) ? number : null;

        var sort = ThreadSort.All.FirstOrDefault(one => one.Key == Text("sort")) ?? ThreadSort.Newest;
        var query = new ThreadQuery
        {
            Item = item,
            Related = ThreadFilter.IsTrue(Text("related")),
            Status = Text("status") == "all" ? null : Words<ThreadStatus>.Parse(Text("status")) ?? ThreadStatus.Open,
            Sort = sort,
            Size = Text("size") switch { "all" => null, "50" => 50, "100" => 100, _ => ThreadQuery.DefaultSize },
            Page = (int)Math.Clamp(Number("page") ?? 1, 1, int.MaxValue),
            After = sort.ParseCursor(Text(Paging.AfterName)),
            Before = sort.ParseCursor(Text(Paging.BeforeName)),
            Thread = Number("thread"),
        };
        foreach (var filter in Filters.Where(filter => filter.AppliesTo(query)))
        {
            if (Text(filter.Name, filter.MaxLength) is { } typed && filter.Parse(typed) is { } value)
            {
                query = query.With(filter, value);
            }
        }

        return query;
    }

    /// <summary>Reads what <see cref="ThreadQuery.ParametersWithItem"/> wrote.</summary>
    public async Task<ThreadQuery> ReadWithItemAsync(
        IQueryCollection parameters, Commentables models, CommentUser user, CancellationToken cancellationToken)
    {
        if (parameters["commentableType"] is not [{ Length: > 0 } type, ..])
        {
            return Read(parameters, item: null);
        }

        return Read(parameters, await models.ParseAsync(user, type, parameters["commentableId"].FirstOrDefault(), cancellationToken));
    }

    /// <summary>The names of the parameters that are a list's own. Any other belongs to the host's page.</summary>
    public string[] OwnNames(ThreadQuery query) =>
    [
        .. PagingNames,
        .. Filters.Where(filter => query.Item is null || !filter.MayBeHostsParameter || query.ValueOf(filter) is not null)
            .Select(filter => filter.Name),
    ];

    /// <summary>Refuses a filter that cannot apply. A page ignores it, but an export would seem to have obeyed it.</summary>
    public void RequireApplicable(IQueryCollection parameters, ThreadQuery query)
    {
        bool Has(string name) => !string.IsNullOrEmpty(parameters[name]);
        if (Has("commentableType") != Has("commentableId"))
        {
            throw CommentRefusedException.Invalid("Send “commentableType” and “commentableId” together.");
        }

        if (Filters.FirstOrDefault(filter => Has(filter.Name) && !filter.AppliesTo(query)) is { } misplaced)
        {
            throw CommentRefusedException.Invalid(misplaced.WhenNotApplicable);
        }

        if (Filters.FirstOrDefault(filter => filter.Values is not null && Has(filter.Name) && query.ValueOf(filter) is null) is { } unknown)
        {
            throw CommentRefusedException.Invalid($"“{unknown.Name}” must be one of: {string.Join(", ", unknown.Values!)}.");
        }
    }
}

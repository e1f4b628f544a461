using System.Globalization;
using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Threads;

/// <summary>
/// Which threads a list shows, as its address says. A value that is not known falls back to the default.
/// </summary>
internal sealed record ThreadQuery
{
    public const int DefaultSize = 15;
    public const string Me = "me", Nobody = "none";
    public const int QuietDays = 14;

    private static readonly string[] NamesOnEveryList =
    [
        "status", "sort", "size", "page", "related", "q", "unread", "mine", "mentioned", "unanswered", "quiet", "overdue",
        "stranded", "thread",
    ];

    /// <summary>The item whose page this is. Null on the page of all threads.</summary>
    public ItemKey? Item { get; init; }

    /// <summary>Null for all.</summary>
    public ThreadStatus? Status { get; init; } = ThreadStatus.Open;

    public ThreadSort Sort { get; init; } = ThreadSort.Newest;

    /// <summary>Null for all.</summary>
    public int? Size { get; init; } = DefaultSize;

    public int Page { get; init; } = 1;

    public bool Related { get; init; }

    public string? Search { get; init; }

    /// <summary>The folded words and phrases of the search that are still to be looked for.</summary>
    public string[] Terms { get; init; } = [];

    /// <summary>For a term that is part of somebody's name, the folded mention that a card shows as that name.</summary>
    public ILookup<string, string>? Mentions { get; init; }

    public bool Unread { get; init; }

    /// <summary>The handle of whoever started the thread.</summary>
    public string? Author { get; init; }

    /// <summary>A handle, <see cref="Me"/> or <see cref="Nobody"/>. With its sign before it, it is always a handle.</summary>
    public string? Assignee { get; init; }

    public bool Overdue { get; init; }

    /// <summary>Keeps to the open threads whose assignee has left or cannot see them.</summary>
    public bool Stranded { get; init; }

    /// <summary>The key of the related item that heads a branch.</summary>
    public string? Branch { get; init; }

    /// <summary>What <see cref="ResolveQuery"/> has found those to stand for.</summary>
    public Resolved Found { get; init; } = new();

    public string? Type { get; init; }

    public bool Mine { get; init; }

    public bool Mentioned { get; init; }

    public bool Unanswered { get; init; }

    public bool Quiet { get; init; }

    /// <summary>Whether an export includes the threads that only moderators see. Lists always do.</summary>
    public bool WithPrivate { get; init; }

    /// <summary>Shows this thread alone, whatever its status. The script redraws a changed thread this way.</summary>
    public long? Thread { get; init; }

    /// <summary>Keeps to these threads. It is never in an address.</summary>
    public IReadOnlyList<long>? Among { get; init; }

    /// <summary>The parameters that are the list's own. Any other belongs to the host's page.</summary>
    public string[] ParameterNames => Item is null
        ? [.. NamesOnEveryList, "type", "author", "assignee"]
        : [.. NamesOnEveryList.Union(Parameters().Select(parameter => parameter.Key))];

    public bool IsNarrowed => Search is not null || Unread || Author is not null
        || Type is not null || Mine || Mentioned || Unanswered || Quiet
            || Assignee is not null || Overdue || Stranded || Branch is not null;

    public ThreadQuery Widened => new() { Item = Item, Status = Status, Sort = Sort, Size = Size, Related = Related };

    public static ThreadQuery Read(IQueryCollection query, ItemKey? parent)
    {
        string? Text(string name) =>
            query[name] is [{ } first, ..] && BodyText.Clean(first).Trim() is { Length: > 0 } text ? text : null;
        bool Flag(string name) => string.Equals(Text(name), "true", StringComparison.OrdinalIgnoreCase);
        long? Number(string name) =>
            long.TryParse(Text(name), CultureInfo.InvariantCulture, out var number) ? number : null;

        string? Short(string? text) =>
            text?.Length > TextSearch.MaxLength ? BodyText.Clean(text[..TextSearch.MaxLength]) : text;
        var search = Short(Text("q"));
        return new ThreadQuery
        {
            Item = parent,
            Status = Text("status") == "all" ? null : Words<ThreadStatus>.Parse(Text("status")) ?? ThreadStatus.Open,
            Sort = ThreadSort.All.FirstOrDefault(sort => sort.Key == Text("sort")) ?? ThreadSort.Newest,
            Size = Text("size") switch { "all" => null, "50" => 50, "100" => 100, _ => DefaultSize },
            Page = (int)Math.Clamp(Number("page") ?? 1, 1, int.MaxValue),
            Related = Flag("related"),
            Search = search,
            Terms = Searching.Terms(search),
            Unread = Flag("unread"),
            Assignee = Short(Text("assignee")),
            Overdue = Flag("overdue"),
            Stranded = Flag("stranded"),
            Branch = parent is null ? null : Text("branch"),
            Author = Short(Text("author"))?.TrimStart('@') is { Length: > 0 } handle ? handle : null,
            Type = parent is null ? Text("type") : null,
            Mine = Flag("mine"),
            Mentioned = Flag("mentioned"),
            Unanswered = Flag("unanswered"),
            Quiet = Flag("quiet"),
            WithPrivate = AsksForPrivate(query),
            Thread = Number("thread"),
        };
    }

    /// <summary>Reads what <see cref="ToPortable"/> wrote.</summary>
    public static async Task<ThreadQuery> ReadPortableAsync(
        IQueryCollection query, Commentables models, CommentUser user, CancellationToken cancellationToken) => Read(
            query,
            query["commentableType"] is [{ Length: > 0 } type, ..]
                ? await models.ParseAsync(user, type, query["commentableId"].FirstOrDefault(), cancellationToken)
                : null);

    public static bool AsksForPrivate(IQueryCollection query) =>
        query["private"].Contains("true", StringComparer.OrdinalIgnoreCase);

    /// <summary>Refuses a filter that cannot apply. A page passes over it, but an export would seem to have obeyed it.</summary>
    public static void RequireApplicable(IQueryCollection query)
    {
        bool Has(string name) => !string.IsNullOrEmpty(query[name]);
        var problem = Has("commentableType") != Has("commentableId") ? "Send “commentableType” and “commentableId” together."
            : Has("commentableId") && Has("type") ? "Send either “type” or an item."
            : Has("branch") && !(Has("commentableId") && bool.TryParse(query["related"], out var related) && related)
                ? "“branch” needs an item, and “related=true”."
            : null;
        if (problem is not null)
        {
            throw CommentRefusedException.Invalid(problem);
        }
    }

    /// <summary>The kinds of item whose threads the list can hold.</summary>
    public IEnumerable<string> TypesInScope(Commentables models)
    {
        var related = Related ? models.Find(Item?.Type)?.Related?.Type : null;
        return models.All.Select(model => model.Type).Where(type => Item is null || type == Item.Value.Type || type == related);
    }

    /// <summary>The parameters that differ from their defaults.</summary>
    public IEnumerable<KeyValuePair<string, string?>> Parameters()
    {
        (string Name, string? Value)[] all =
        [
            ("status", Status == ThreadStatus.Open ? null : Status?.Word() ?? "all"),
            ("sort", Sort == ThreadSort.Newest ? null : Sort.Key),
            ("size", Size == DefaultSize ? null : Size?.ToString(CultureInfo.InvariantCulture) ?? "all"),
            ("related", Related ? "true" : null),
            ("q", Search),
            ("unread", Unread ? "true" : null),
            ("author", Author),
            ("assignee", Assignee),
            ("overdue", Overdue ? "true" : null),
            ("stranded", Stranded ? "true" : null),
            ("branch", Branch),
            ("type", Type),
            ("mine", Mine ? "true" : null),
            ("mentioned", Mentioned ? "true" : null),
            ("unanswered", Unanswered ? "true" : null),
            ("quiet", Quiet ? "true" : null),
            ("page", Page == 1 ? null : Page.ToString(CultureInfo.InvariantCulture)),
        ];
        return all.Where(pair => pair.Value is not null).Select(pair => KeyValuePair.Create(pair.Name, pair.Value));
    }

    /// <summary>The parameters with the parent among them, for use away from the parent's page.</summary>
    public IEnumerable<KeyValuePair<string, string?>> ToPortable(Commentables models) =>
    [
        new("commentableType", Item?.Type ?? ""),
        new("commentableId", Item is { } parent ? models.KeyText(parent) : ""),
        .. Parameters(),
    ];

    /// <summary>The same as one value, which a form sends to say which list it was posted from.</summary>
    public string ToView(Commentables models) => QueryString.Create(ToPortable(models)).Value![1..];
}

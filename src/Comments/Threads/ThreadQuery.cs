using System.Collections.Immutable;
using System.Globalization;
using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Threads;

/// <summary>A list's parameters, as its address gives them. <see cref="ThreadQueryParser"/> reads them.</summary>
internal sealed record ThreadQuery
{
    public const int DefaultSize = 15;

    /// <summary>The item whose page this is. Null on the page of all threads.</summary>
    public ItemKey? Item { get; init; }

    /// <summary>Whether the threads of the item's related items are included.</summary>
    public bool Related { get; init; }

    /// <summary>Null for all.</summary>
    public ThreadStatus? Status { get; init; } = ThreadStatus.Open;

    /// <summary>The value of each <see cref="ThreadFilter"/> in use, by its name.</summary>
    public ImmutableSortedDictionary<string, string> Filters { get; init; } =
        ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);

    public ThreadSort Sort { get; init; } = ThreadSort.Newest;

    /// <summary>Null for all.</summary>
    public int? Size { get; init; } = DefaultSize;

    public int Page { get; init; } = 1;

    /// <summary>Where the previous page ended. It outranks the page number.</summary>
    public ThreadPosition? After { get; init; }

    /// <summary>Where the next page began.</summary>
    public ThreadPosition? Before { get; init; }

    /// <summary>Shows this thread alone, whatever its status. The script redraws a changed thread this way.</summary>
    public long? Thread { get; init; }

    public bool IsFiltered => !Filters.IsEmpty;

    public ThreadQuery FirstPage => this with { Page = 1, After = null, Before = null };

    public ThreadQuery Unfiltered => FirstPage with { Filters = Filters.Clear(), Thread = null };

    public string? ValueOf(ThreadFilter filter) => Filters.GetValueOrDefault(filter.Name);

    public ThreadQuery With(ThreadFilter filter, string value = "true") => this with { Filters = Filters.SetItem(filter.Name, value) };

    public ThreadQuery Without(ThreadFilter filter) => this with { Filters = Filters.Remove(filter.Name) };

    /// <summary>The kinds of item whose threads the list can hold.</summary>
    public IEnumerable<string> TypesInScope(Commentables models)
    {
        var related = Related ? models.Find(Item?.Type)?.Related?.Type : null;
        return models.All.Select(model => model.Type).Where(type => Item is null || type == Item.Value.Type || type == related);
    }

    /// <summary>The parameters that differ from their defaults.</summary>
    public IEnumerable<KeyValuePair<string, string?>> Parameters()
    {
        KeyValuePair<string, string?>[] all =
        [
            new("status", Status == ThreadStatus.Open ? null : Status?.Word() ?? "all"),
            new("sort", Sort == ThreadSort.Newest ? null : Sort.Key),
            new("size", Size == DefaultSize ? null : Size?.ToString(CultureInfo.InvariantCulture) ?? "all"),
            new("related", Related ? "true" : null),
            .. Filters.Select(filter => KeyValuePair.Create<string, string?>(filter.Key, filter.Value)),
            new("page", Page == 1 ? null : Page.ToString(CultureInfo.InvariantCulture)),
            new(Paging.AfterName, After is null ? null : Sort.CursorOf(After)),
            new(Paging.BeforeName, Before is null ? null : Sort.CursorOf(Before)),
        ];
        return all.Where(pair => pair.Value is not null);
    }

    /// <summary>The parameters with the item among them, for use away from the item's page.</summary>
    public IEnumerable<KeyValuePair<string, string?>> ParametersWithItem(Commentables models) =>
    [
        new("commentableType", Item?.Type ?? ""),
        new("commentableId", Item is { } item ? models.KeyText(item) : ""),
        .. Parameters(),
    ];

    /// <summary>The same as one value, which a form sends to say which list it was posted from.</summary>
    public string ToView(Commentables models) => QueryString.Create(ParametersWithItem(models)).Value![1..];
}

using System.Text.RegularExpressions;
using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Reading;

/// <summary>Where a requirement stands in its file: a row, or a path into the JSON.</summary>
internal sealed record Place(string Row, string? IdColumn = null, string? ParentColumn = null, string? TitleColumn = null)
{
    public string In(string? column) => column is null ? Row : $"{Row}, {column}";

    /// <summary>Only a spreadsheet has columns to choose.</summary>
    public string[] Flag(string flag) => IdColumn is null ? [] : [flag];
}

internal sealed record Entry(string Id, string? Parent, string Title, string Description, bool Withdrawn, Place Place);

/// <summary>Collects what a reader finds, holds it to the rules that every format shares, and orders the tree.</summary>
internal sealed partial class Outline
{
    private const int ProblemsShown = 20;

    /// <summary>Ids that differ only in case are one id, as they are in the database.</summary>
    public static readonly IEqualityComparer<string> IdComparer = EqualityComparer<string>.Create(
        (left, right) => Folding.Fold(left ?? "") == Folding.Fold(right ?? ""),
        id => Folding.Fold(id).GetHashCode(StringComparison.Ordinal));

    private readonly List<Entry> _entries = [];
    private readonly Dictionary<string, Entry> _byId = new(IdComparer);
    private readonly List<string> _problems = [];
    private readonly SortedSet<string> _flags = [];
    private int _problemCount;

    /// <summary>A row was refused for its id, so a parent that cannot be found may well be that row.</summary>
    public bool LacksAnId { get; set; }

    public void Refuse(string place, string problem, params string[] flags)
    {
        _flags.UnionWith(flags);
        if (++_problemCount <= ProblemsShown)
        {
            _problems.Add($"{char.ToUpperInvariant(place[0])}{place[1..]}: {problem}");
        }
    }

    public void Add(Entry entry)
    {
        var place = entry.Place;
        if (entry.Id.Length > ImportLimits.IdLength)
        {
            Refuse(place.In(place.IdColumn), $"the id {Quote(entry.Id)} is longer than 200 characters. Shorten it.");
        }

        if (entry.Title.Length > ImportLimits.TitleLength)
        {
            Refuse(
                place.In(place.TitleColumn),
                "the title is longer than 1,000 characters, which only a description may be. Shorten it"
                    + (place.TitleColumn is null ? "." : ", or read that column as the description."),
                place.Flag("--title-column none"));
        }

        if (_byId.TryAdd(entry.Id, entry))
        {
            _entries.Add(entry);
        }
        else
        {
            var hint = Decimal().IsMatch(entry.Id)
                ? $" If one was typed as {entry.Id}0, the spreadsheet took it for a number: format the column as text."
                : " Give each an id of its own.";
            Refuse(
                place.In(place.IdColumn),
                $"the id {Quote(entry.Id)} is already used in {_byId[entry.Id].Place.Row}.{hint}",
                place.Flag("--id-column COLUMN"));
        }

        if (_entries.Count > ImportLimits.Requirements)
        {
            throw ImportLimits.TooManyRequirements();
        }
    }

    public IReadOnlyList<ImportedRequirement> Arrange()
    {
        var ordered = new List<ImportedRequirement>(_entries.Count);
        var children = _entries.Where(entry => entry.Parent is not null).ToLookup(entry => entry.Parent!, IdComparer);
        var stack = new Stack<(Entry Entry, string? Parent, int Depth)>(
            _entries.Where(IsRoot).Select(entry => (entry, (string?)null, 0)).Reverse());
        while (stack.TryPop(out var next))
        {
            var (entry, parent, depth) = next;
            if (depth == ImportLimits.Levels)
            {
                Refuse(
                    entry.Place.In(entry.Place.ParentColumn), $"{Quote(entry.Id)} is too deep: the limit is 32 levels.");
            }

            ordered.Add(new(entry.Id, parent, entry.Title, entry.Description, entry.Withdrawn, depth));
            foreach (var child in children[entry.Id].Reverse())
            {
                stack.Push((child, entry.Id, depth + 1));
            }
        }

        RefuseBrokenParents(ordered.Select(requirement => requirement.Id).ToHashSet());
        if (_problemCount > ProblemsShown)
        {
            _problems.Add($"And {Number(_problemCount - ProblemsShown)} more.");
        }

        return _problems.Count > 0 ? throw new ImportException(_problems) { Flags = [.. _flags] }
            : ordered.Count == 0 ? throw new ImportException("The file holds no requirements.")
            : ordered;
    }

    private bool IsRoot(Entry entry) => entry.Parent is null || !_byId.ContainsKey(entry.Parent);

    /// <summary>Names each missing parent and each circle once, and not the rows that only hang under them.</summary>
    private void RefuseBrokenParents(HashSet<string> reached)
    {
        var orphans = _entries.Where(entry => entry.Parent is not null && IsRoot(entry) && !LacksAnId);
        foreach (var entry in orphans.DistinctBy(entry => entry.Parent!, IdComparer))
        {
            Refuse(
                entry.Place.In(entry.Place.ParentColumn),
                $"the parent {Quote(entry.Parent!)} is not an id in this file. Add it, or choose no parent column.",
                "--parent-column none");
        }

        foreach (var start in _entries)
        {
            var (entry, path) = (start, new HashSet<string>());
            for (; reached.Add(entry.Id); entry = _byId[entry.Parent!])
            {
                path.Add(entry.Id);
            }

            if (path.Contains(entry.Id))
            {
                Refuse(
                    entry.Place.In(entry.Place.ParentColumn),
                    $"the parents of {Quote(entry.Id)} go round in a circle. Leave one of them without a parent.");
            }
        }
    }

    [GeneratedRegex(@"^[0-9]{1,9}\.[0-9]{1,2}$")]
    private static partial Regex Decimal();
}

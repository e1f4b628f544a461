using System.Text.RegularExpressions;
using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Reading;

/// <summary>Where a requirement stands in its file: a row, or a path into the JSON.</summary>
internal sealed record Place(string Row, string? IdColumn = null, string? ParentColumn = null, string? TitleColumn = null)
{
    public string In(string? column) => column is null ? Row : $"{Row}, {column}";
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
    private int _problemCount;

    public void Refuse(string place, string problem)
    {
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
            Refuse(place.In(place.IdColumn), $"the id {Quote(entry.Id)} is longer than 200 characters.");
        }

        if (entry.Title.Length > ImportLimits.TitleLength)
        {
            Refuse(
                place.In(place.TitleColumn),
                "the title is longer than 1,000 characters, which only a description may be.");
        }

        if (_byId.TryAdd(entry.Id, entry))
        {
            _entries.Add(entry);
        }
        else
        {
            var hint = Decimal().IsMatch(entry.Id)
                ? $" If one was typed as {entry.Id}0, the spreadsheet took it for a number: format the column as text."
                : "";
            Refuse(
                place.In(place.IdColumn),
                $"the id {Quote(entry.Id)} is already used in {_byId[entry.Id].Place.Row}.{hint}");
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

        return _problems.Count > 0 ? throw new ImportException(_problems)
            : ordered.Count == 0 ? throw new ImportException("The file holds no requirements.")
            : ordered;
    }

    private bool IsRoot(Entry entry) => entry.Parent is null || !_byId.ContainsKey(entry.Parent);

    private void RefuseBrokenParents(HashSet<string> reached)
    {
        foreach (var entry in _entries.Where(entry => entry.Parent is not null))
        {
            if (IsRoot(entry))
            {
                Refuse(
                    entry.Place.In(entry.Place.ParentColumn),
                    $"the parent {Quote(entry.Parent!)} is not an id in this file.");
            }
            else if (!reached.Contains(entry.Id))
            {
                Refuse(
                    entry.Place.In(entry.Place.ParentColumn), $"the parents of {Quote(entry.Id)} go round in a circle.");
            }
        }
    }

    [GeneratedRegex(@"^[0-9]{1,9}\.[0-9]{1,2}$")]
    private static partial Regex Decimal();
}

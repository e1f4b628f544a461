using System.Globalization;

namespace Comments.Core;

/// <summary>A person as cards, logs and exports show them.</summary>
internal sealed class Author(CommentPerson person)
{
    private const int Colours = 10;

    public string Id => person.Id;

    public string Name => person.Name;

    public string? Handle => person.Handle;

    public string? Firm => person.Firm;

    /// <summary>The handle with its sign, where the name alone would not say who it is.</summary>
    public string? HandleIfAmbiguous => person is { HasNamesake: true, Handle: { } handle } ? $"@{handle}" : null;

    /// <summary>The name, for a sentence that must say who it is.</summary>
    public string DistinctName => HandleIfAmbiguous is null ? Name : $"{Name} ({HandleIfAmbiguous})";

    /// <summary>The same, saying also if they have left.</summary>
    public string NameWithStatus => IsFormer ? $"{DistinctName} (former member)" : DistinctName;

    public bool IsFormer => !person.IsActive;

    public string Initials => field ??= InitialsOf(person.Name);

    /// <summary>FNV-1a of the id. <see cref="string.GetHashCode()"/> differs from one process to the next.</summary>
    public string ColourClass => field ??=
        $"cm-c{person.Id.Aggregate(2166136261, (hash, letter) => (hash ^ letter) * 16777619) % Colours}";

    /// <summary>The same person as they were called at an earlier time.</summary>
    public Author WithFormerName(string name, bool wasFormer) => new(person with { Name = name, IsActive = !wasFormer });

    public override string ToString() => IsFormer ? $"{Name} (former member)" : Name;

    private static string InitialsOf(string name)
    {
        var words = name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var initials = words switch
        {
            [] => "?",
            [var only] => Graphemes(only, 2),
            [var first, .., var last] => Graphemes(first, 1) + Graphemes(last, 1),
        };
        return initials.ToUpperInvariant();
    }

    private static string Graphemes(string word, int count)
    {
        var graphemes = new StringInfo(word);
        return graphemes.SubstringByTextElements(0, Math.Min(count, graphemes.LengthInTextElements));
    }
}

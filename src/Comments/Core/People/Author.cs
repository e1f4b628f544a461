using System.Globalization;

namespace Comments.Core;

/// <summary>A person as cards, logs and exports show them.</summary>
internal sealed class Author(CommentPerson person)
{
    private const int Colours = 10;

    public string Name => person.Name;

    public bool IsFormer => !person.IsActive;

    public string Initials => field ??= InitialsOf(person.Name);

    /// <summary>FNV-1a of the id. <see cref="string.GetHashCode()"/> differs from one process to the next.</summary>
    public string ColourClass => field ??=
        $"cm-c{person.Id.Aggregate(2166136261, (hash, letter) => (hash ^ letter) * 16777619) % Colours}";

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

namespace Grc.Web.Import;

/// <summary>What a file holds: a valid tree, each requirement after its parent and in the file's own order.</summary>
/// <param name="Name">The catalog's title, or the file's name.</param>
/// <param name="Requirements">The tree in pre-order.</param>
/// <param name="Notes">Guesses and skipped rows that the person importing should know about.</param>
internal sealed record ImportedLibrary(
    string Name, IReadOnlyList<ImportedRequirement> Requirements, IReadOnlyList<string> Notes)
{
    /// <summary>Signs that the text came from the wrong column. A person must settle these.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public string? FileName { get; init; }

    /// <summary>Of the file's bytes, in lower-case hexadecimal.</summary>
    public string? Sha256 { get; init; }
}

/// <summary>A requirement as read. A missing title or description is empty; the top level has depth 0.</summary>
internal sealed record ImportedRequirement(
    string Id, string? Parent, string Title, string Description, bool Withdrawn, int Depth);

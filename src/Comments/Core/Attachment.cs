using System.Globalization;

namespace Comments.Core;

/// <summary>One of a comment's files, as its card shows it and the log states it.</summary>
/// <param name="Place">From 1, in its comment.</param>
/// <param name="Sha256">In lower-case hexadecimal.</param>
/// <param name="Size">In bytes.</param>
/// <param name="Type">That of a picture, if the bytes are one. What the sender claims is never used.</param>
/// <param name="Name">As it was sent, on one line.</param>
internal sealed record Attachment(int Place, string Sha256, long Size, string Type, string Name)
{
    public const string AnyType = "application/octet-stream";

    public bool IsPicture => Type != AnyType;

    /// <summary>The form that docs/audit.md describes. Digests cover it, so it can never change.</summary>
    public static string? ListOf(IReadOnlyCollection<Attachment> files) => files.Count == 0 ? null : string.Join(
        '\n', files.Select(file => FormattableString.Invariant($"file: {file.Sha256} {file.Size} {file.Type} {file.Name}")));

    public static IReadOnlyList<Attachment> In(string? list) =>
        list is null ? [] : [.. list.Split('\n').Select(Parse).OfType<Attachment>()];

    /// <summary>What a search looks in: a comment's text, and the names of its files.</summary>
    public static string Searchable(string body, string? list) =>
        string.Join('\n', [Searching.Fold(body), .. In(list).Select(file => Searching.Fold(file.Name))]);

    private static Attachment? Parse(string line, int index) =>
        line.Split(' ', 5) is ["file:", var sha256, var digits, var type, var name]
            && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var size)
            ? new(index + 1, sha256, size, type, name)
            : null;
}

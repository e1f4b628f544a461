using Comments.Core;

namespace Comments.Verification;

/// <summary>A digest that somebody kept, and where in the chain it is.</summary>
internal sealed class EarlierHead(string? typed)
{
    // Nobody can forge a digest that matches in the other 58 characters, so a near match is a typo and not tampering.
    private const int MaxTypos = 6;

    // A PDF breaks it across lines, and a spreadsheet puts an apostrophe before it.
    private readonly string _digest =
        string.Concat((typed ?? "").Where(letter => !char.IsWhiteSpace(letter))).TrimStart('\'').ToLowerInvariant();

    private long? _nearMatchAt;

    public long? FoundAt { get; private set; }

    /// <summary>What is wrong with how it is written, which needs no look at the log.</summary>
    public string? Malformed =>
        !_digest.All(char.IsAsciiHexDigit)
            ? "the earlier head is not a digest, which has only the digits 0 to 9 and the letters a to f"
        : _digest.Length is not 0 && _digest.Length != LogDigest.BeforeFirst.Length
            ? $"the earlier head is not a digest, which has 64 characters: this has {_digest.Length}"
        : null;

    public bool IsMistyped => FoundAt is null && (Malformed is not null || _nearMatchAt is not null);

    public Finding? Finding => _digest is "" || FoundAt is not null ? null : new(
        null,
        Malformed ?? (_nearMatchAt is { } entry
            ? $"the earlier head is nearly the digest of entry {entry}, so it seems mistyped: compare it with your export"
            : "the earlier head is not in this log: the log was cut short or rebuilt, or the digest is from another one"));

    public void Compare(long sequence, string digest)
    {
        if (digest == _digest)
        {
            FoundAt = sequence;
        }
        else if (sequence > 0 && digest.Length == _digest.Length
            && digest.Zip(_digest).Count(pair => pair.First != pair.Second) <= MaxTypos)
        {
            _nearMatchAt = sequence;
        }
    }
}

using System.Security.Cryptography;
using System.Text;
using Comments.Core;

namespace Comments.Import;

/// <summary>A comment to import that has passed the checks which need no database.</summary>
/// <param name="Source">As the host gave it.</param>
/// <param name="Key">Its idempotency key.</param>
/// <param name="ReplyToKey">The same for the comment that it answers.</param>
/// <param name="Body">Its text, cleaned as a typed one is.</param>
internal sealed record ValidatedImport(ImportedComment Source, string Key, string? ReplyToKey, string Body)
{
    /// <summary>A form's key has no spaces, so none can start with this.</summary>
    public const string KeyPrefix = "import ";

    public static ValidatedImport Check(ImportedComment source, ItemKey item, DateTime now)
    {
        var closedAt = source.ClosedAt;
        (bool Fails, string Why)[] checks =
        [
            (string.IsNullOrEmpty(source.SourceId), "It needs a source id."),
            (string.IsNullOrEmpty(source.AuthorId), "It has no author. Give a guest an id of your own making."),
            (!IsUserId(source.AuthorId) || (source.ClosedBy is not null && !IsUserId(source.ClosedBy)),
                $"A person's id has 1 to {TableMapper.MaxIdLength} characters, and no control characters."),
            (source.CreatedAt.UtcDateTime.Year < 1900, "Its date is missing, or before 1900."),
            (source.CreatedAt.ToStored() > now || closedAt?.ToStored() > now, "Its date is in the future."),
            (closedAt < source.CreatedAt, "It was closed before it was written."),
            (closedAt is null && source.ClosedBy is not null, "It has ClosedBy but no ClosedAt."),
            (closedAt is not null && source.ReplyTo is not null, "A reply cannot be closed. Close its thread."),
        ];
        try
        {
            return checks.FirstOrDefault(check => check.Fails).Why is { } why
                ? throw CommentRefusedException.Invalid(why)
                : new(
                    source,
                    KeyOf(item, source.SourceId),
                    source.ReplyTo is { } answered ? KeyOf(item, answered) : null,
                    BodyText.Accept(source.Body));
        }
        catch (CommentRefusedException refusal)
        {
            throw CommentRefusedException.Invalid(ErrorMessage(source, refusal.Message));
        }
    }

    public static string ErrorMessage(ImportedComment source, string why) =>
        $"Nothing was imported, because of comment \"{source.SourceId}\". {why}";

    private static bool IsUserId(string? id) =>
        id is { Length: > 0 and <= TableMapper.MaxIdLength } && !id.Any(char.IsControl);

    private static string KeyOf(ItemKey item, string sourceId) => KeyPrefix + Convert.ToBase64String(
        SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{item.Type}\n{item.Id}\n{sourceId}"))));
}

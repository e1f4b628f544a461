using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Comments.Core;

/// <summary>The byte format that docs/audit.md describes. Stored digests depend on it, so it can never change.</summary>
internal static class LogDigest
{
    public static readonly string BeforeFirst = new('0', 64);

    public static string Of(LogEntry entry, string text, string previousDigest)
    {
        ReadOnlySpan<string?> fields =
        [
            "comments-log-1",
            previousDigest,
            entry.TenantId,
            Number(entry.Sequence),
            entry.Event,
            entry.ActorId,
            entry.OccurredAt.ToIso(),
            entry.CommentableType,
            entry.HasItem ? Number(entry.CommentableId) : null,
            UnlessZero(entry.CommentId),
            UnlessZero(entry.ThreadId),
            Number(entry.ParentId),
            UnlessZero(entry.Version),
            entry.PreviousStatus?.Word(),
            entry.NewStatus?.Word(),
            entry.Statement(text),
        ];
        return Of(fields);
    }

    /// <summary>The SHA-256 of some fields, each written as a netstring.</summary>
    public static string Of(params ReadOnlySpan<string?> fields)
    {
        var netstrings = new StringBuilder();
        foreach (var field in fields)
        {
            netstrings.Append(CultureInfo.InvariantCulture, $"{Encoding.UTF8.GetByteCount(field ?? "")}:{field},");
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(netstrings.ToString())));
    }

    public static string? Number(long? value) => value?.ToString(CultureInfo.InvariantCulture);

    private static string? UnlessZero(long value) => value == 0 ? null : Number(value);
}

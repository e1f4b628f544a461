using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Comments.Threads;

/// <summary>
/// A place in the log, sealed: the bare number would show how much is said on items that the viewer cannot see.
/// </summary>
internal sealed class LiveCursor(IDataProtectionProvider protection)
{
    private readonly IDataProtector _protector = protection.CreateProtector("Comments.LiveCursor");

    public string Seal(long sequence) => Base64Url.EncodeToString(_protector.Protect(BitConverter.GetBytes(sequence)));

    public long Open(string? cursor) =>
        TryOpen(cursor) ?? throw CommentRefusedException.Invalid("This page is out of date. Reload it.");

    public long? OpenIfSent(string? cursor) => string.IsNullOrEmpty(cursor) ? null : Open(cursor);

    public long? TryOpen(string? cursor)
    {
        try
        {
            return string.IsNullOrEmpty(cursor) ? null : BitConverter.ToInt64(_protector.Unprotect(Base64Url.DecodeFromChars(cursor)));
        }
        catch (Exception failure) when (failure is CryptographicException or FormatException)
        {
            return null;
        }
    }
}

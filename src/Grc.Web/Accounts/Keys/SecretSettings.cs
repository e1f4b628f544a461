using System.Buffers.Text;

namespace Grc.Web.Accounts.Keys;

/// <summary>The <c>Secrets</c> settings. A key is 32 bytes in Base64.</summary>
internal sealed class SecretSettings
{
    public const int KeyBytes = 32;

    public string? Key { get; set; }

    /// <summary>Only decrypts, while the key is being changed or removed.</summary>
    public string? PreviousKey { get; set; }

    public static bool IsKeyOrNone(string? text) =>
        string.IsNullOrWhiteSpace(text) || (Base64.IsValid(text, out var bytes) && bytes == KeyBytes);

    public static byte[]? ParseKey(string? text) => string.IsNullOrWhiteSpace(text) ? null : Convert.FromBase64String(text);
}

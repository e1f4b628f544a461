using System.Security.Cryptography;
using System.Text;
using Grc.Web.Hosting;
using Microsoft.Extensions.Options;

namespace Grc.Web.Accounts.Keys;

/// <summary>
/// Encrypts stored secrets with the operator's key, by AES-256-GCM. With no key they stay as they are. A sealed one reads
/// <c>sealed:</c>, the start of the key's SHA-256, a colon, and the nonce, tag and cipher text in Base64.
/// </summary>
internal sealed class SecretBox(IOptions<SecretSettings> settings)
{
    public const string AnyMark = "sealed:";

    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private readonly byte[]? _key = KeyIn(settings.Value.Key);
    private readonly byte[]? _previous = KeyIn(settings.Value.PreviousKey);

    /// <summary>What a secret starts with once it is sealed with today's key. Null with no key.</summary>
    public string? Mark => _key is null ? null : MarkOf(_key);

    /// <param name="secret">The text.</param>
    /// <param name="place">Names its row, so that it opens in no other.</param>
    public string Seal(string secret, string place)
    {
        if (_key is null)
        {
            return secret;
        }

        var plain = Encoding.UTF8.GetBytes(secret);
        var box = new byte[NonceBytes + TagBytes + plain.Length];
        RandomNumberGenerator.Fill(box.AsSpan(0, NonceBytes));
        using var aes = new AesGcm(_key, TagBytes);
        aes.Encrypt(
            box.AsSpan(0, NonceBytes), plain, box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes),
            Encoding.UTF8.GetBytes(place));
        return Mark + Convert.ToBase64String(box);
    }

    public string Open(string stored, string place)
    {
        if (!stored.StartsWith(AnyMark, StringComparison.Ordinal))
        {
            return stored;
        }

        var key = Array.Find(
            [_key, _previous], one => one is not null && stored.StartsWith(MarkOf(one), StringComparison.Ordinal))
            ?? throw new CommandFailedException(_key is null && _previous is null
                ? "Secrets:Key must be set, because this database's secrets are encrypted."
                : "Secrets:Key is not the key that this database's secrets are encrypted with. To change keys, give the old "
                    + "one as Secrets:PreviousKey.");
        var box = Convert.FromBase64String(stored[MarkOf(key).Length..]);
        var plain = new byte[box.Length - NonceBytes - TagBytes];
        using var aes = new AesGcm(key, TagBytes);
        aes.Decrypt(
            box.AsSpan(0, NonceBytes), box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes), plain,
            Encoding.UTF8.GetBytes(place));
        return Encoding.UTF8.GetString(plain);
    }

    private static byte[]? KeyIn(string? setting) =>
        string.IsNullOrWhiteSpace(setting) ? null : Convert.FromBase64String(setting);

    private static string MarkOf(byte[] key) => $"{AnyMark}{Convert.ToHexStringLower(SHA256.HashData(key))[..8]}:";
}

using System.Security.Cryptography;
using System.Text;
using Grc.Web.Hosting;

namespace Grc.Web.Accounts.Keys;

/// <summary>
/// Encrypts stored secrets by AES-256-GCM, with <c>Secrets:Key</c> or else the key file. With neither they stay as they are.
/// A sealed one reads <c>sealed:</c>, the start of the key's SHA-256, a colon, and the nonce, tag and cipher text in Base64.
/// </summary>
internal sealed class SecretBox(SecretSettings settings, KeyFile? file)
{
    public const string SealedPrefix = "sealed:";

    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private readonly byte[]? _key = SecretSettings.ParseKey(settings.Key);
    private readonly byte[]? _previous = SecretSettings.ParseKey(settings.PreviousKey);

    /// <summary>What a secret starts with once it is sealed with the current key. Null with no key.</summary>
    public string? Prefix => CurrentKey is { } key ? PrefixOf(key) : null;

    /// <summary>Where the current key is, for a message to the operator. Null with no key.</summary>
    public string? KeySource => _key is null ? file?.Path : "Secrets:Key";

    private byte[]? CurrentKey => _key ?? file?.Key;

    public void CreateKeyFileIfNeeded()
    {
        if (_key is null)
        {
            file?.CreateIfMissing();
        }
    }

    public bool IsCurrent(string stored) =>
        Prefix is { } prefix ? stored.StartsWith(prefix, StringComparison.Ordinal) : !IsSealed(stored);

    public bool CanOpen(string stored) => !IsSealed(stored) || KeyFor(stored) is not null;

    /// <param name="secret">The text.</param>
    /// <param name="place">Names its row, as associated data, so that it cannot be decrypted in another.</param>
    public string Seal(string secret, string place)
    {
        if (CurrentKey is not { } key)
        {
            return secret;
        }

        var plain = Encoding.UTF8.GetBytes(secret);
        var box = new byte[NonceBytes + TagBytes + plain.Length];
        RandomNumberGenerator.Fill(box.AsSpan(0, NonceBytes));
        using var aes = new AesGcm(key, TagBytes);
        aes.Encrypt(
            box.AsSpan(0, NonceBytes), plain, box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes),
            Encoding.UTF8.GetBytes(place));
        return Prefix + Convert.ToBase64String(box);
    }

    public string Open(string stored, string place)
    {
        if (!IsSealed(stored))
        {
            return stored;
        }

        var key = KeyFor(stored) ?? throw MissingKey();
        var box = Convert.FromBase64String(stored[PrefixOf(key).Length..]);
        var plain = new byte[box.Length - NonceBytes - TagBytes];
        using var aes = new AesGcm(key, TagBytes);
        aes.Decrypt(
            box.AsSpan(0, NonceBytes), box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes), plain,
            Encoding.UTF8.GetBytes(place));
        return Encoding.UTF8.GetString(plain);
    }

    public CommandFailedException MissingKey()
    {
        var problem = (_key, file) switch
        {
            (not null, _) => "Secrets:Key is not the key that this database's secrets are encrypted with. To change keys, "
                + "give the old one as Secrets:PreviousKey.",
            (_, null) => "Secrets:Key must be set, because this database's secrets are encrypted.",
            (_, { Key: null }) => "Secrets:Key must be set, or the key file put back, because this database's secrets are "
                + $"encrypted. There is no {file.Path}.",
            _ => $"The key file {file.Path} does not hold the key that this database's secrets are encrypted with. "
                + "Put the right one there, or give it as Secrets:Key.",
        };
        return new($"{problem} If the key is lost, run the command discard-secrets.");
    }

    private static bool IsSealed(string stored) => stored.StartsWith(SealedPrefix, StringComparison.Ordinal);

    private static string PrefixOf(byte[] key) => $"{SealedPrefix}{Convert.ToHexStringLower(SHA256.HashData(key))[..8]}:";

    // The key file also opens what it sealed before Secrets:Key was set.
    private byte[]? KeyFor(string stored)
    {
        return IfMatching(_key) ?? IfMatching(_previous) ?? IfMatching(file?.Key);

        byte[]? IfMatching(byte[]? key) =>
            key is not null && stored.StartsWith(PrefixOf(key), StringComparison.Ordinal) ? key : null;
    }
}

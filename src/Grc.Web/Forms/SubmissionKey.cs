using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Grc.Web.Accounts;
using Grc.Web.Errors;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.Options;

namespace Grc.Web.Forms;

/// <summary>
/// Names a submission and encrypts its outcome. It comes from the browser's antiforgery cookie and from all that was posted,
/// which includes a token that is random for each page. The server keeps none of that, so only the sender can open the row.
/// </summary>
internal sealed class SubmissionKey
{
    public const int IdLength = 2 * KeyBytes;

    private const int KeyBytes = 32, NonceBytes = 12, TagBytes = 16;

    private readonly byte[] _encryptionKey;

    private SubmissionKey(string cookie, string formHash)
    {
        var secret = Encoding.UTF8.GetBytes($"{cookie} {formHash}");
        byte[] Derive(byte[] purpose) => HKDF.DeriveKey(HashAlgorithmName.SHA256, secret, KeyBytes, info: purpose);
        (FormHash, Id, _encryptionKey) = (formHash, Convert.ToHexStringLower(Derive([1])), Derive([2]));
    }

    /// <summary>The hash of the address and the fields. It is of no use without the cookie.</summary>
    public string FormHash { get; }

    public string Id { get; }

    /// <summary>Null unless the request is one of our plain forms, as a browser sends it.</summary>
    public static async Task<SubmissionKey?> ReadAsync(HttpContext http)
    {
        var request = http.Request;
        if (!HttpMethods.IsPost(request.Method)
            || request.ContentType?.StartsWith("application/x-www-form-urlencoded", StringComparison.Ordinal) != true
            || http.GetEndpoint()?.Metadata.GetMetadata<SafeToRepeatAttribute>() is not null
            || await UnsavedForm.ReadFieldsAsync(request) is not { } form
            || !form.ContainsKey(SendOnceHtmlGenerator.Field))
        {
            return null;
        }

        var posted = new
        {
            Address = request.GetEncodedPathAndQuery(),
            Fields = form.ToDictionary(field => field.Key, field => field.Value.ToArray()),
        };
        return For(http, Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(posted))));
    }

    /// <summary>Null if the request has no antiforgery cookie, as one from another site has not.</summary>
    public static SubmissionKey? For(HttpContext http, string formHash)
    {
        var name = http.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value.Cookie.Name!;
        return http.Request.Cookies[name] is { Length: > 0 } cookie ? new(cookie, formHash) : null;
    }

    public byte[] Encrypt(FormOutcome outcome)
    {
        var plain = JsonSerializer.SerializeToUtf8Bytes(outcome);
        var (nonce, tag, cipher) = (RandomNumberGenerator.GetBytes(NonceBytes), new byte[TagBytes], new byte[plain.Length]);
        using var aes = new AesGcm(_encryptionKey, TagBytes);
        aes.Encrypt(nonce, plain, cipher, tag);
        return [.. nonce, .. tag, .. cipher];
    }

    public FormOutcome Decrypt(ReadOnlySpan<byte> stored)
    {
        var cipher = stored[(NonceBytes + TagBytes)..];
        var plain = new byte[cipher.Length];
        using var aes = new AesGcm(_encryptionKey, TagBytes);
        aes.Decrypt(stored[..NonceBytes], cipher, stored.Slice(NonceBytes, TagBytes), plain);
        return JsonSerializer.Deserialize<FormOutcome>(plain)!;
    }
}

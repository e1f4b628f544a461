using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;

namespace Comments.Mail;

/// <summary>
/// The sealed address in each message. It can stop one person's mail from one tenant, and do nothing else.
/// </summary>
internal sealed class Unsubscribing(IDataProtectionProvider protection)
{
    public const string Path = "/_comments/unsubscribe";

    private readonly IDataProtector _protector = protection.CreateProtector("Comments.Unsubscribe");

    public string PathFor(string tenantId, string userId)
    {
        var token = _protector.Protect(JsonSerializer.SerializeToUtf8Bytes(new[] { tenantId, userId }));
        return $"{Path}?token={Base64Url.EncodeToString(token)}";
    }

    public (string TenantId, string UserId)? Open(string? token)
    {
        try
        {
            var ids = JsonSerializer.Deserialize<string[]>(_protector.Unprotect(Base64Url.DecodeFromChars(token)))!;
            return (ids[0], ids[1]);
        }
        catch (Exception failure) when (failure is CryptographicException or FormatException)
        {
            return null;
        }
    }
}

using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.DataProtection;

namespace Comments.Webhooks;

/// <summary>Secrets and signatures in the form of the Standard Webhooks specification.</summary>
internal sealed class WebhookSecrets(IDataProtectionProvider protection)
{
    /// <summary>For how long a replaced secret signs too, so that the receiver can change over.</summary>
    public const int OverlapHours = 24;

    private readonly IDataProtector _protector = protection.CreateProtector("Comments.Webhooks");

    /// <summary>Gives a webhook a new secret, and returns the form in which a receiver needs it.</summary>
    public string Renew(Webhook hook, DateTime now)
    {
        var key = RandomNumberGenerator.GetBytes(32);
        if (hook.Secret is not "")
        {
            (hook.PreviousSecret, hook.RotatedAt) = (hook.Secret, now);
        }

        hook.Secret = Convert.ToBase64String(_protector.Protect(key));
        return $"whsec_{Convert.ToBase64String(key)}";
    }

    /// <summary>Null if the keys that encrypted the secret are gone.</summary>
    public string? Sign(Webhook hook, string id, long timestamp, byte[] body, DateTime now)
    {
        byte[] content = [.. Encoding.UTF8.GetBytes(FormattableString.Invariant($"{id}.{timestamp}.")), .. body];
        var previous = now < hook.RotatedAt?.AddHours(OverlapHours) ? Signature(hook.PreviousSecret!, content) : null;
        return Signature(hook.Secret, content) is { } current ? $"{current} {previous}".TrimEnd() : null;
    }

    private string? Signature(string secret, byte[] content)
    {
        try
        {
            return $"v1,{Convert.ToBase64String(HMACSHA256.HashData(_protector.Unprotect(Convert.FromBase64String(secret)), content))}";
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}

using System.Security.Cryptography;
using System.Text;

namespace Grc.Web.Hosting;

/// <summary>The secrets in links, cookies and API tokens. Only the hash is stored, so another way of hashing voids them all.</summary>
internal static class Secrets
{
    /// <summary>The length of a secret, and of its hash.</summary>
    public const int Length = 64;

    public static string New() => RandomNumberGenerator.GetHexString(Length, lowercase: true);

    public static string HashOf(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}

using System.Text.RegularExpressions;
using QRCoder;

namespace Grc.Web.Accounts.Authenticator;

/// <summary>
/// A new authenticator key. The form carries it, and it is stored once the user has entered a matching code.
/// </summary>
internal sealed partial record Enrolment(string Email, string Key)
{
    private const int PixelsPerModule = 5;

    public string KeyInGroups => string.Join(' ', Key.Chunk(4).Select(group => new string(group)));

    public string AppUrl => $"otpauth://totp/Comments:{Uri.EscapeDataString(Email)}?secret={Key}&issuer=Comments";

    public string QrCodeUrl => "data:image/png;base64,"
        + Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(AppUrl, QRCodeGenerator.ECCLevel.M, PixelsPerModule));

    /// <summary>A code without the spaces and hyphens that apps show and people copy.</summary>
    public static string NormalizeCode(string? code) =>
        string.Concat((code ?? "").Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    [GeneratedRegex(@"^[A-Z2-7]{32}\z")]
    public static partial Regex KeyShape();
}

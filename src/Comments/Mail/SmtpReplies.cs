using System.Text.RegularExpressions;
using MailKit.Net.Smtp;
using MimeKit;

namespace Comments.Mail;

/// <summary>Tells permanent failures from those that a retry or a changed setting may fix.</summary>
internal static partial class SmtpReplies
{
    public static bool IsPermanent(Exception failure) => failure switch
    {
        ParseException => true,

        // A refused sender is the operator's to fix, whatever the code.
        SmtpCommandException { ErrorCode: SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted } reply
            when (int)reply.StatusCode >= 500 => IsPermanent(reply),
        _ => false,
    };

    // The enhanced codes are RFC 3463's.
    private static bool IsPermanent(SmtpCommandException reply) => EnhancedCode().Match(reply.Message) is { Success: true } code
        ? (code.Groups[1].Value, code.Groups[2].Value) switch
        {
            ("1", "7" or "8") => false, // The sender's address.
            ("1", "0") => !AboutRelaying().IsMatch(reply.Message), // Either address.
            ("1", _) or ("2", "1") => true, // The recipient's address, or a disabled mailbox.
            ("2", "3") or ("3", "4") or ("6", _) => true, // This message's size or content.
            _ => false, // A full mailbox, routing, or policy such as who may relay.
        }
        : reply.ErrorCode == SmtpErrorCode.RecipientNotAccepted && (int)reply.StatusCode is 501 or 550 or 551 or 553
            && !AboutRelaying().IsMatch(reply.Message);

    // 5.0.0 says no more than the reply's number does.
    [GeneratedRegex(@"^\s*#?5\.([1-9][0-9]{0,2})\.([0-9]{1,3})\b")]
    private static partial Regex EnhancedCode();

    [GeneratedRegex("relay|authenticat|sender", RegexOptions.IgnoreCase)]
    private static partial Regex AboutRelaying();
}

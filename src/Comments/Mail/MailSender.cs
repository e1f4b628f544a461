using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Comments.Mail;
using MailKit.Net.Smtp;
using MailKit.Security;
using Microsoft.Extensions.Options;
using MimeKit;

namespace Comments;

/// <summary>Sends plain-text mail through the configured SMTP server. A host may use it for its own messages.</summary>
public sealed class MailSender
{
    internal static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private const X509ChainStatusFlags UnknownRevocation =
        X509ChainStatusFlags.RevocationStatusUnknown | X509ChainStatusFlags.OfflineRevocation;

    private readonly MailOptions _mail;
    private readonly MailTokens _tokens;

    internal MailSender(IOptions<CommentOptions> options, MailTokens tokens) =>
        (_mail, _tokens) = (options.Value.Mail, tokens);

    /// <summary>Whether an SMTP server is configured.</summary>
    public bool IsOn => _mail.IsOn;

    /// <summary>Sends one message now. Throws if the server does not take it within 30 seconds.</summary>
    public Task SendAsync(string to, string subject, string text, CancellationToken cancellationToken) =>
        SendAsync(new Letter(to, subject, text), cancellationToken);

    internal async Task SendAsync(Letter letter, CancellationToken cancellationToken)
    {
        if (_mail is not { Host: { } host, From: { } from, IsOn: true } || SecurityOf(_mail) is not { } security)
        {
            throw new InvalidOperationException("Mail is off. Set Comments:Mail:Host.");
        }

        using var message = ToMimeMessage(letter, MailboxAddress.Parse(from));
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(Timeout);
        using var client = new SmtpClient
        {
            CheckCertificateRevocation = _mail.CheckRevocation,
            ServerCertificateValidationCallback = IsTrusted,
        };
        await client.ConnectAsync(host, _mail.Port, security, deadline.Token);
        await SignInAsync(client, message.From.Mailboxes.First().Address, deadline.Token);
        await client.SendAsync(message, deadline.Token);
        await client.DisconnectAsync(quit: true, deadline.Token);
    }

    internal static SecureSocketOptions? SecurityOf(MailOptions mail) => mail.Security.ToUpperInvariant() switch
    {
        "STARTTLS" => SecureSocketOptions.StartTls,
        "TLS" => SecureSocketOptions.SslOnConnect,
        "NONE" => SecureSocketOptions.None,
        _ => null,
    };

    private static MimeMessage ToMimeMessage(Letter letter, MailboxAddress from)
    {
        var message = new MimeMessage
        {
            From = { from },
            To = { MailboxAddress.Parse(letter.To) },
            Subject = letter.Subject.ReplaceLineEndings(" "),
            Body = new TextPart("plain") { Text = letter.Text },
            Headers = { { "Auto-Submitted", "auto-generated" } },
        };
        if (letter.Id is not null)
        {
            message.MessageId = $"{letter.Id}@{from.Domain}";
        }

        if (letter.Conversation is not null)
        {
            message.References.Add(message.InReplyTo = $"{letter.Conversation}@{from.Domain}");
        }

        if (letter.UnsubscribeUrl is not null)
        {
            // Set raw, because folding or encoding a long address would break it.
            message.Headers.Add(HeaderId.ListUnsubscribe, "");
            message.Headers[^1].SetRawValue(Encoding.ASCII.GetBytes($" <{new Uri(letter.UnsubscribeUrl).AbsoluteUri}>\r\n"));
            message.Headers.Add("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }

        return message;
    }

    // As browsers do. A private authority often has no revocation list, or none that this machine can reach.
    private static bool IsTrusted(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors) =>
        errors == SslPolicyErrors.None
        || (errors == SslPolicyErrors.RemoteCertificateChainErrors && chain is { ChainStatus: [_, ..] problems }
            && problems.All(problem => (problem.Status & ~UnknownRevocation) == X509ChainStatusFlags.NoError));

    private async Task SignInAsync(SmtpClient client, string sender, CancellationToken cancellationToken)
    {
        if (_mail.OAuth.TokenUrl is not null)
        {
            var mailbox = string.IsNullOrEmpty(_mail.UserName) ? sender : _mail.UserName;
            try
            {
                await client.AuthenticateAsync(
                    new SaslMechanismOAuth2(mailbox, await _tokens.GetAsync(cancellationToken)), cancellationToken);
            }
            catch (AuthenticationException)
            {
                _tokens.Forget();
                throw;
            }
        }
        else if (!string.IsNullOrEmpty(_mail.UserName))
        {
            await client.AuthenticateAsync(_mail.UserName, _mail.Password ?? "", cancellationToken);
        }
    }
}

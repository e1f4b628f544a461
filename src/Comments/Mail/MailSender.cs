using MailKit.Net.Smtp;
using MailKit.Security;
using Microsoft.Extensions.Options;
using MimeKit;

namespace Comments;

/// <summary>Sends plain-text mail through the configured SMTP server. A host may use it for its own messages.</summary>
public sealed class MailSender
{
    internal static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private readonly MailOptions _mail;

    internal MailSender(IOptions<CommentOptions> options) => _mail = options.Value.Mail;

    /// <summary>Whether an SMTP server is configured.</summary>
    public bool IsOn => _mail.IsOn;

    /// <summary>Sends one message now. Throws if the server does not take it within 30 seconds.</summary>
    public async Task SendAsync(string to, string subject, string text, CancellationToken cancellationToken)
    {
        if (_mail is not { Host: { } host, From: { } from, IsOn: true } || SecurityOf(_mail) is not { } security)
        {
            throw new InvalidOperationException("Mail is off. Set Comments:Mail:Host.");
        }

        using var message = new MimeMessage();
        message.From.Add(MailboxAddress.Parse(from));
        message.To.Add(MailboxAddress.Parse(to));
        message.Subject = subject.ReplaceLineEndings(" ");
        message.Headers.Add("Auto-Submitted", "auto-generated");
        message.Body = new TextPart("plain") { Text = text };

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(Timeout);
        using var client = new SmtpClient();
        await client.ConnectAsync(host, _mail.Port, security, deadline.Token);
        if (!string.IsNullOrEmpty(_mail.UserName))
        {
            await client.AuthenticateAsync(_mail.UserName, _mail.Password ?? "", deadline.Token);
        }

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
}

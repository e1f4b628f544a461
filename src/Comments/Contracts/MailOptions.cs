namespace Comments;

/// <summary>The <c>Comments:Mail</c> settings.</summary>
public sealed class MailOptions
{
    /// <summary>The SMTP server's name or address.</summary>
    public string? Host { get; set; }

    /// <summary>The SMTP server's port.</summary>
    public int Port { get; set; } = 587;

    /// <summary>How the connection is encrypted: <c>StartTls</c>, <c>Tls</c> or <c>None</c>.</summary>
    public string Security { get; set; } = "StartTls";

    /// <summary>The account to sign in with, if the server wants one.</summary>
    public string? UserName { get; set; }

    /// <summary>That account's password.</summary>
    public string? Password { get; set; }

    /// <summary>Signs in with a token. <see cref="UserName"/>, or else the sender, names the mailbox.</summary>
    public MailOAuthOptions OAuth { get; } = new();

    /// <summary>
    /// Whether to ask if the server's certificate has been revoked. A list that cannot be reached counts as a no.
    /// </summary>
    public bool CheckRevocation { get; set; } = true;

    /// <summary>The sender, such as <c>Comments &lt;comments@example.com&gt;</c>.</summary>
    public string? From { get; set; }

    /// <summary>Whether a message carries the comment's text as well as a link to it.</summary>
    public bool IncludeCommentText { get; set; }

    /// <summary>The hour, from 0 to 23 in UTC, at which daily digests go out.</summary>
    public int DigestHour { get; set; } = 6;

    internal bool IsOn => !string.IsNullOrWhiteSpace(Host);
}

namespace Comments.Mail;

/// <summary>A message that is ready to send.</summary>
internal sealed record Letter(string To, string Subject, string Text)
{
    /// <summary>What goes before the <c>@</c> of its Message-Id. It is the same on each attempt.</summary>
    public string? Id { get; init; }

    /// <summary>The same part of its In-Reply-To and References, by which mail programs group a thread's messages.</summary>
    public string? Conversation { get; init; }

    public string? UnsubscribeUrl { get; init; }
}

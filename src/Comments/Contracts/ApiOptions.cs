namespace Comments;

/// <summary>The <c>Comments:Api</c> settings.</summary>
public sealed class ApiOptions
{
    /// <summary>
    /// Whether the JSON API and webhooks exist. The API serves only a user with a <see cref="CommentUser.Token"/>.
    /// </summary>
    public bool IsOn { get; set; }

    /// <summary>
    /// The private addresses and networks that webhooks may reach, with commas between: <c>10.1.2.3,192.168.0.0/16</c>.
    /// </summary>
    public string? AllowedNetworks { get; set; }
}

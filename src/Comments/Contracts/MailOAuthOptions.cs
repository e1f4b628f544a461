namespace Comments;

/// <summary>The <c>Comments:Mail:OAuth</c> settings: signing in to the SMTP server with client credentials.</summary>
public sealed class MailOAuthOptions
{
    /// <summary>The provider's token endpoint. Setting it turns OAuth on, in place of the password.</summary>
    public Uri? TokenUrl { get; set; }

    /// <summary>The id that the provider gave this application.</summary>
    public string? ClientId { get; set; }

    /// <summary>Its secret.</summary>
    public string? ClientSecret { get; set; }

    /// <summary>What the token is for. The default is Microsoft 365's.</summary>
    public string Scope { get; set; } = "https://outlook.office365.com/.default";
}

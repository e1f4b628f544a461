namespace Comments.Core;

/// <summary>A comment after a change, and anything that whoever made the change should know.</summary>
internal sealed record Written(Comment Comment, string? Notice = null);

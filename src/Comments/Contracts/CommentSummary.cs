namespace Comments;

/// <summary>How much one item is discussed.</summary>
/// <param name="OpenThreads">Its open threads.</param>
/// <param name="TotalThreads">Its open and closed threads.</param>
/// <param name="LastActivityAt">The latest post, edit, assignment, close or reopen, in UTC.</param>
public sealed record CommentSummary(int OpenThreads, int TotalThreads, DateTime LastActivityAt);

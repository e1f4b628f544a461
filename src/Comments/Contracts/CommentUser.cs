namespace Comments;

/// <summary>Somebody whose access is being decided.</summary>
/// <param name="TenantId">The tenant they act in. At most 64 characters.</param>
/// <param name="Id">Their stable id. At most 64 characters.</param>
/// <param name="IsModerator">Whether they may close any thread, and read earlier versions and the tenant's log.</param>
public sealed record CommentUser(string TenantId, string Id, bool IsModerator = false);

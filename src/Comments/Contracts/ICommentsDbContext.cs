namespace Comments;

/// <summary>The host's <see cref="DbContext"/>, which holds the module's tables beside its own.</summary>
public interface ICommentsDbContext
{
    /// <summary>
    /// The tenant that the module's global query filter lets through. Null means no rows.
    /// An application with one tenant returns a constant.
    /// </summary>
    string? TenantId { get; }
}

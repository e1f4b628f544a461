namespace Comments;

/// <summary>Tells the module who is asking and who people are. One instance serves one request.</summary>
public interface ICommentHost
{
    /// <summary>
    /// The current tenant's value of <see cref="CommentOptions.RoutePrefix"/>, such as <c>/t/acme</c>.
    /// Left empty, it is the prefix itself, with each parameter taken from the request's route or else the tenant's id.
    /// </summary>
    string BasePath => "";

    /// <summary>
    /// The nonce of this response's content security policy, for the module's script and style sheet. Left null, it is taken
    /// from the policy's header, if that has been set by the time a panel is drawn.
    /// </summary>
    string? Nonce => null;

    /// <summary>Who is asking, or null when the request is not from an active member of a tenant.</summary>
    ValueTask<CommentUser?> GetUserAsync(CancellationToken cancellationToken);

    /// <summary>The people with these ids in the current tenant, former members included.</summary>
    Task<IReadOnlyList<CommentPerson>> GetPeopleAsync(
        IReadOnlyCollection<string> ids, CancellationToken cancellationToken);

    /// <summary>The current tenant's name, which goes before the subject of its mail. Null leaves it out.</summary>
    Task<string?> GetTenantNameAsync(CancellationToken cancellationToken) => Task.FromResult<string?>(null);

    /// <summary>The current tenant's time zone, in which a due date begins and ends.</summary>
    Task<TimeZoneInfo> GetTimeZoneAsync(CancellationToken cancellationToken) => Task.FromResult(TimeZoneInfo.Utc);

    /// <summary>
    /// Makes a tenant current in a scope that has none. The module calls it for that tenant's mail, reminders and webhooks,
    /// for an unsubscribe link, and before it tells an <see cref="ICommentHandler"/> of that tenant's events.
    /// </summary>
    void EnterTenant(string tenantId)
    {
    }
}

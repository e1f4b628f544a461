using Microsoft.AspNetCore.Http;

namespace Comments.Tests.Desk;

/// <summary>Who is asking: from the headers of a request, or as a test sets it.</summary>
public sealed class Caller(IHttpContextAccessor http)
{
    public string? Tenant { get; set; } = http.HttpContext?.Request.Headers["X-Tenant"];

    public string? Name { get; set; } = http.HttpContext?.Request.Headers["X-Name"];

    public string? Nonce { get; set; }

    public string? Token => http.HttpContext?.Request.Headers["X-Token"];
}

public sealed class DeskHost(Caller caller) : ICommentHost, ICommentDirectory
{
    public string? Nonce => caller.Nonce;

    public static CommentUser UserOf(string tenant, string name) => name == "nobody"
        ? CommentUser.Anonymous(tenant)
        : new(tenant, name, IsModerator: name == "boss") { IsReadOnly = name == "reader" };

    public ValueTask<CommentUser?> GetUserAsync(CancellationToken cancellationToken) =>
        new(caller is { Tenant: { } tenant, Name: { } name } ? UserOf(tenant, name) with { Token = caller.Token } : null);

    public void EnterTenant(string tenantId) => caller.Tenant = tenantId;

    public Task<IReadOnlyList<CommentPerson>> GetPeopleAsync(
        IReadOnlyCollection<string> ids, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CommentPerson>>([.. ids.Select(PersonOf)]);

    public Task<IReadOnlyList<CommentPerson>> SearchAsync(string text, CancellationToken cancellationToken) =>
        GetPeopleAsync(["ann", "bob", "boss"], cancellationToken);

    public Task<IReadOnlyList<CommentPerson>> FindByHandlesAsync(
        IReadOnlyCollection<string> lowerCaseHandles, CancellationToken cancellationToken) =>
        GetPeopleAsync(lowerCaseHandles, cancellationToken);

    private static CommentPerson PersonOf(string id) =>
        new(id, $"The {id}") { Handle = id, IsModerator = id == "boss", IsReadOnly = id == "reader" };
}

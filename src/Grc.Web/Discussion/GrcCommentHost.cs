using Comments;
using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

/// <summary>Tells the comments module who is asking and who the tenant's members are.</summary>
internal sealed class GrcCommentHost(GrcDb db, Visitor visitor) : ICommentHost, ICommentDirectory
{
    public string BasePath => TenantRoute.PathOf(db.TenantId);

    public ValueTask<CommentUser?> GetUserAsync(CancellationToken cancellationToken) => new(
        visitor.Membership is { } member
        ? new CommentUser(member.TenantId, CommentUsers.UserIdOf(member.MemberId), member.IsAdmin)
        : null);

    public void EnterTenant(string tenantId) => db.TenantId = tenantId;

    public Task<string?> GetTenantNameAsync(CancellationToken cancellationToken) => db.Tenants
        .Where(tenant => tenant.Id == db.TenantId).Select(tenant => (string?)tenant.Name).SingleAsync(cancellationToken);

    public async Task<IReadOnlyList<CommentPerson>> GetPeopleAsync(
        IReadOnlyCollection<string> ids, CancellationToken cancellationToken)
    {
        var memberIds = ids.Select(CommentUsers.MemberIdOf).ToList();
        return await People(db.Members.Where(member => memberIds.Contains(member.Id))).ToListAsync(cancellationToken);
    }

    public async Task<IReadOnlyList<CommentPerson>> FindByHandlesAsync(
        IReadOnlyCollection<string> lowerCaseHandles, CancellationToken cancellationToken) =>
        await People(db.Members.Where(member => lowerCaseHandles.Contains(member.Handle))).ToListAsync(cancellationToken);

    // Matched here and not in SQL, where each database would treat letter case in names its own way.
    public async Task<IReadOnlyList<CommentPerson>> SearchAsync(string text, CancellationToken cancellationToken)
    {
        var terms = Searching.Terms(text);
        return
        [
            .. from person in await People(db.Members.Where(member => member.IsActive)).ToListAsync(cancellationToken)
               let words = $" {Searching.Fold($"{person.Handle} {person.Name}")}"
               where terms.All(words.Contains)
               orderby terms.Count(term => words.Contains($" {term}", StringComparison.Ordinal)) descending, person.Name
               select person,
        ];
    }

    private static IQueryable<CommentPerson> People(IQueryable<Member> members) =>
        members.Select(member => new CommentPerson(CommentUsers.UserIdOf(member.Id), member.Account.Name)
        {
            Handle = member.Handle,
            HasNamesake = member.HasNamesake,
            Email = member.Account.IsDemo || member.IsUnconfirmed ? null : member.Account.Email,
            IsModerator = member.Role == Role.Admin,
            IsActive = member.IsActive,
        });
}

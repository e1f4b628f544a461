using Comments;
using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

/// <summary>Tells the comments module who is asking, and who the tenant's members and firms are.</summary>
internal sealed class GrcCommentHost(GrcDb db, Visitor visitor, TimeProvider clock)
    : ICommentHost, ICommentDirectory, ICommentFirms
{
    private (string? TenantId, Workspace Workspace)? _loaded;

    public string BasePath => TenantRoute.PathOf(db.TenantId);

    public ValueTask<CommentUser?> GetUserAsync(CancellationToken cancellationToken)
    {
        if (visitor.Membership is not { } member)
        {
            return default;
        }

        var user = new CommentUser(member.TenantId, CommentUsers.UserIdOf(member.MemberId), member.IsAdmin)
        {
            Firm = member.Firm,
            Token = member.Token,
            IsReadOnly = member.IsReadOnly,
        };
        return new(member.IsViewingAsFirm ? user.LookingAs(member.Firm!) : user);
    }

    public void EnterTenant(string tenantId) => db.TenantId = tenantId;

    public Task<string?> GetTenantNameAsync(CancellationToken cancellationToken) => db.Tenants
        .Where(tenant => tenant.Id == db.TenantId).Select(tenant => (string?)tenant.Name).SingleAsync(cancellationToken);

    public async Task<TimeZoneInfo> GetTimeZoneAsync(CancellationToken cancellationToken) =>
        (await WorkspaceAsync(cancellationToken)).Zone;

    public async Task<IReadOnlyList<CommentFirm>> GetFirmsAsync(CancellationToken cancellationToken)
    {
        var workspace = await WorkspaceAsync(cancellationToken);
        return workspace.Firms.ConvertAll(firm => new CommentFirm(firm.Key, firm.Name) { IsActive = workspace.Admits(firm.Key) });
    }

    public async Task<IReadOnlyList<string>> GetContactsAsync(string firm, CancellationToken cancellationToken) =>
        await db.FirmContacts.Where(contact => contact.FirmKey == firm)
            .Select(contact => CommentUsers.UserIdOf(contact.MemberId)).ToListAsync(cancellationToken);

    public async Task<IReadOnlyList<CommentPerson>> GetPeopleAsync(
        IReadOnlyCollection<string> ids, CancellationToken cancellationToken)
    {
        var memberIds = ids.Select(CommentUsers.MemberIdOf).ToList();
        return await PeopleAsync(db.Members.Where(member => EF.Parameter(memberIds).Contains(member.Id)), cancellationToken);
    }

    public async Task<IReadOnlyList<CommentPerson>> FindByHandlesAsync(
        IReadOnlyCollection<string> lowerCaseHandles, CancellationToken cancellationToken)
    {
        // Past 2,098 values EF would send them as JSON, which SQL Server will not compare with this column (error 468).
        List<CommentPerson> people = [];
        foreach (var handles in lowerCaseHandles.Distinct().Chunk(1000))
        {
            people.AddRange(await PeopleAsync(
                db.Members.Where(member => EF.MultipleParameters(handles).Contains(member.Handle)), cancellationToken));
        }

        return people;
    }

    // Matched here and not in SQL, where each database would treat letter case in names its own way.
    public async Task<IReadOnlyList<CommentPerson>> SearchAsync(string text, CancellationToken cancellationToken)
    {
        var terms = Searching.Terms(text);
        return
        [
            .. from person in await PeopleAsync(db.Members.Where(member => member.IsActive), cancellationToken)
               let name = Searching.Fold(person.Name)
               // Chinese, Japanese and Korean names are typed without their space.
               let words = $" {Searching.Fold(person.Handle!)} {name} {name.Replace(" ", "")}"
               where terms.All(words.Contains)
               orderby terms.Count(term => words.Contains($" {term}", StringComparison.Ordinal)) descending, person.Name
               select person,
        ];
    }

    private async Task<List<CommentPerson>> PeopleAsync(IQueryable<Member> members, CancellationToken cancellationToken)
    {
        var people = await members
            .Select(member => new CommentPerson(CommentUsers.UserIdOf(member.Id), member.Account.Name)
            {
                Handle = member.Handle,
                HasNamesake = member.HasNamesake,
                Email = member.Account.IsDemo || member.IsUnconfirmed ? null : member.Account.Email,
                IsModerator = member.Role == Role.Admin && member.FirmKey == null,
                IsActive = member.IsActive,
                Firm = member.FirmKey,
            })
            .ToListAsync(cancellationToken);
        var workspace = people.Exists(person => person.Firm is not null) ? await WorkspaceAsync(cancellationToken) : null;
        return people.ConvertAll(person => workspace?.Admits(person.Firm) == false ? person with { IsActive = false } : person);
    }

    private async ValueTask<Workspace> WorkspaceAsync(CancellationToken cancellationToken)
    {
        if (visitor.Membership is { } member && member.TenantId == db.TenantId)
        {
            return member.Workspace;
        }

        if (_loaded is null || _loaded.Value.TenantId != db.TenantId)
        {
            _loaded = (db.TenantId, await Workspace.LoadAsync(db, clock, cancellationToken));
        }

        return _loaded.Value.Workspace;
    }
}

using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>
/// Reads a sign-in's account with its active memberships and their tenants' firms. Every request runs it, so it is compiled
/// once. It is a service and not static because a compiled query is tied to one provider's model.
/// </summary>
internal sealed class SignInQuery(TimeProvider clock)
{
    // Flat joins: for a nested list, SQLite would read every tenant's members first.
    private readonly Func<GrcDb, string, bool, IAsyncEnumerable<Row>> _rows = EF.CompileAsyncQuery(
        (GrcDb db, string signInId, bool demoIsOn) =>
            from signIn in db.SignIns.IgnoreQueryFilters()
            join account in db.Users on signIn.AccountId equals account.Id
            where signIn.Id == signInId && signIn.SecurityStamp == account.SecurityStamp && (demoIsOn || !account.IsDemo)
            from member in db.Members.Where(member => member.AccountId == account.Id).DefaultIfEmpty()
            from tenant in db.Tenants.Where(tenant => tenant.Id == member.TenantId).DefaultIfEmpty()
            from firm in db.Firms.AsNoTracking().Where(firm => firm.TenantId == member.TenantId).DefaultIfEmpty()
            orderby member.Id
            select new Row(
                account.Id,
                account.Name,
                account.Email!,
                account.SecurityStamp,
                member != null && member.IsActive
                    ? new MemberData(
                        member.Id, tenant.Id, tenant.Name, tenant.TimeZone, member.Role, member.FirmKey,
                        member.IsUnconfirmed, member.DeactivatedAt >= signIn.StartedAt)
                    : null,
                firm,
                signIn.ExpiresAt));

    /// <summary>Null when the sign-in is no longer valid.</summary>
    public async Task<SignedInAccount?> RunAsync(
        GrcDb db, string signInId, string? accountId, string? securityStamp, bool demoIsOn)
    {
        // Whoever has the data-protection keys can rewrite their own cookie, so all that it claims must match the row.
        var rows = await _rows(db, signInId, demoIsOn).ToListAsync();
        if (rows is not [var first, ..] || first.Id != accountId || first.SecurityStamp != securityStamp
            || first.ExpiresAt < clock.GetUtcNow().UtcDateTime)
        {
            return null;
        }

        var account = new SignedInAccount(first.Id, first.Name, first.Email, [], [], first.ExpiresAt);
        foreach (var firms in rows.Where(row => row.MemberData is not null).GroupBy(row => row.MemberData!, row => row.Firm))
        {
            var membership = MembershipOf(firms.Key, firms.OfType<Firm>());
            var list = !membership.Workspace.Admits(membership.Firm) ? account.Ended
                : firms.Key.IsUnconfirmed ? account.Unconfirmed
                : account.Memberships;
            list.Add(membership);
        }

        return account;
    }

    private Membership MembershipOf(MemberData member, IEnumerable<Firm> firms) => Membership.Of(
        member.MemberId, member.TenantId, member.TenantName, member.Role, member.FirmKey,
        Workspace.Of(member.TimeZone, firms, clock)) with
    {
        NeedsNewSignIn = member.NeedsNewSignIn,
    };

    private sealed record Row(
        string Id, string Name, string Email, string? SecurityStamp, MemberData? MemberData, Firm? Firm, DateTime ExpiresAt);

    private sealed record MemberData(
        long MemberId, string TenantId, string TenantName, string? TimeZone, Role Role, string? FirmKey, bool IsUnconfirmed,
        bool NeedsNewSignIn);
}

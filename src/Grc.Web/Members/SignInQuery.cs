using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>
/// Reads a sign-in's account with its active memberships. Every request runs it, so it is compiled once. It is a
/// service and not
/// static because a compiled query is tied to one provider's model.
/// </summary>
internal sealed class SignInQuery
{
    // Flat joins: for a nested list, SQLite would read every tenant's members first.
    private readonly Func<GrcDb, string, string?, bool, IAsyncEnumerable<Row>> _rows = EF.CompileAsyncQuery(
        (GrcDb db, string signInId, string? securityStamp, bool demoIsOn) =>
            from signIn in db.SignIns.IgnoreQueryFilters()
            join account in db.Users on signIn.AccountId equals account.Id
            where signIn.Id == signInId && account.SecurityStamp == securityStamp && (demoIsOn || !account.IsDemo)
            from member in db.Members.Where(member => member.AccountId == account.Id).DefaultIfEmpty()
            from tenant in db.Tenants.Where(tenant => tenant.Id == member.TenantId).DefaultIfEmpty()
            orderby member.Id
            select new Row(
                account.Id,
                account.Name,
                account.Email!,
                member != null && member.IsActive
                    ? new Membership(member.Id, tenant.Id, tenant.Name, member.Role)
                    {
                        NeedsNewSignIn = member.DeactivatedAt >= signIn.StartedAt,
                    }
                    : null,
                member != null && member.IsUnconfirmed,
                signIn.ExpiresAt));

    /// <summary>Null when the sign-in no longer holds.</summary>
    public async Task<SignedInAccount?> RunAsync(GrcDb db, string signInId, string? securityStamp, bool demoIsOn)
    {
        var rows = await _rows(db, signInId, securityStamp, demoIsOn).ToListAsync();
        List<Membership> Memberships(bool unconfirmed) =>
            [.. rows.Where(row => row.IsUnconfirmed == unconfirmed).Select(row => row.Membership).OfType<Membership>()];
        return rows is [var first, ..]
            ? new(first.Id, first.Name, first.Email, Memberships(false), Memberships(true), first.ExpiresAt)
            : null;
    }

    private sealed record Row(
        string Id, string Name, string Email, Membership? Membership, bool IsUnconfirmed, DateTime ExpiresAt);
}

using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>
/// Reads an account with its active memberships. Every request runs it, so it is compiled once. It is a service and not
/// static because a compiled query is tied to one provider's model.
/// </summary>
internal sealed class SignInQuery
{
    // Flat joins: for a nested list, SQLite would read every tenant's members first.
    private readonly Func<GrcDb, string, string?, bool, IAsyncEnumerable<Row>> _rows = EF.CompileAsyncQuery(
        (GrcDb db, string accountId, string? securityStamp, bool demoIsOn) =>
            from account in db.Users.IgnoreQueryFilters()
            where account.Id == accountId && account.SecurityStamp == securityStamp && (demoIsOn || !account.IsDemo)
            from member in db.Members.Where(member => member.AccountId == account.Id).DefaultIfEmpty()
            from tenant in db.Tenants.Where(tenant => tenant.Id == member.TenantId).DefaultIfEmpty()
            orderby member.Id
            select new Row(
                account.Name,
                account.Email!,
                member != null && member.IsActive
                    ? new Membership(member.Id, tenant.Id, tenant.Name, member.Role)
                    : null));

    /// <summary>Null when the sign-in no longer holds.</summary>
    public async Task<SignedInAccount?> RunAsync(GrcDb db, string accountId, string? securityStamp, bool demoIsOn) =>
        await _rows(db, accountId, securityStamp, demoIsOn).ToListAsync() is [var first, ..] rows
            ? new(accountId, first.Name, first.Email, [.. rows.Select(row => row.Membership).OfType<Membership>()])
            : null;

    private sealed record Row(string Name, string Email, Membership? Membership);
}

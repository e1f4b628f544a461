using Grc.Web.Data;

namespace Grc.Web.Tenancy;

/// <summary>
/// Who made this request, read afresh from the database each time so that a change takes effect at once.
/// </summary>
internal sealed class Visitor(GrcDb db)
{
    /// <summary>Null when signed out.</summary>
    public SignedInAccount? Account { get; set; }

    /// <summary>Null unless the address names a tenant in which the account is an active member.</summary>
    public Membership? Membership { get; private set; }

    public void Enter(string slug)
    {
        Membership = Account?.Memberships.Find(membership => membership.TenantId == slug);
        db.TenantId = Membership?.TenantId;
    }
}

internal sealed record SignedInAccount(string Id, string Name, string Email, List<Membership> Memberships);

internal sealed record Membership(long MemberId, string TenantId, string TenantName, Role Role)
{
    public bool IsAdmin => Role == Role.Admin;

    public Viewer Viewer => new(MemberId, IsAdmin);
}

using Grc.Web.Data;

namespace Grc.Web.Tenancy;

/// <summary>
/// Who made this request, read afresh from the database each time so that a change takes effect at once.
/// </summary>
internal sealed class Visitor(GrcDb db)
{
    /// <summary>Null when signed out.</summary>
    public SignedInAccount? Account { get; set; }

    /// <summary>The sign-in that the cookie names, if any.</summary>
    public string? SignInId { get; set; }

    public bool IsRenewingCookie { get; set; }

    /// <summary>Null unless the address names a tenant in which the account is an active member.</summary>
    public Membership? Membership { get; private set; }

    public void Enter(string slug)
    {
        var found = Account?.Memberships.Find(membership => membership.TenantId == slug);
        (Account, Membership) = found is { NeedsNewSignIn: true } ? (null, null) : (Account, found);
        db.TenantId = Membership?.TenantId;
    }
}

/// <summary>An account with its active memberships. An unconfirmed one gives no access.</summary>
internal sealed record SignedInAccount(
    string Id, string Name, string Email, List<Membership> Memberships, List<Membership> Unconfirmed,
    DateTime SignInExpiresAt);

internal sealed record Membership(long MemberId, string TenantId, string TenantName, Role Role)
{
    public bool IsAdmin => Role == Role.Admin;

    public Viewer Viewer => new(MemberId, IsAdmin);

    /// <summary>
    /// Whether the member has been deactivated since this sign-in began. To their tenant it has then ended.
    /// </summary>
    public bool NeedsNewSignIn { get; init; }
}

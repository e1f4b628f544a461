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

    /// <summary>Null unless the address names a tenant in which the account is a guest whose firm's end date has come.</summary>
    public Membership? EndedMembership { get; private set; }

    /// <param name="slug">The tenant.</param>
    /// <param name="asFirm">The firm that an admin has chosen to view as. It can only take rights away.</param>
    public void Enter(string slug, string? asFirm = null)
    {
        var found = Account?.Memberships.Find(membership => membership.TenantId == slug);
        if (found is { IsAdmin: true } && found.Workspace.Firm(asFirm) is not null)
        {
            found = found with { Role = Role.Guest, Firm = asFirm, IsViewingAsFirm = true };
        }

        if (found is { NeedsNewSignIn: true })
        {
            (Account, found) = (null, null);
        }

        Membership = found;
        EndedMembership = Account?.Ended.Find(membership => membership.TenantId == slug);
        db.TenantId = Membership?.TenantId;
    }
}

/// <summary>An account with its active memberships. An unconfirmed one gives no access.</summary>
internal sealed record SignedInAccount(
    string Id, string Name, string Email, List<Membership> Memberships, List<Membership> Unconfirmed,
    DateTime SignInExpiresAt)
{
    /// <summary>Those of a guest whose firm's end date has come.</summary>
    public List<Membership> Ended { get; init; } = [];

    /// <summary>Whether this sign-in has ended for any of its tenants.</summary>
    public bool NeedsNewSignIn => Memberships.Concat(Unconfirmed).Any(membership => membership.NeedsNewSignIn);
}

internal sealed record Membership(long MemberId, string TenantId, string TenantName, Role Role, Workspace Workspace)
{
    public bool IsAdmin => Role == Role.Admin;

    /// <summary>A guest's firm.</summary>
    public string? Firm { get; init; }

    public bool IsGuest => Firm is not null;

    /// <summary>Whether this is an admin who is viewing the tenant as a firm.</summary>
    public bool IsViewingAsFirm { get; init; }

    /// <summary>What the log calls the API token that the request came with.</summary>
    public string? Token { get; init; }

    /// <summary>Whether that token only reads.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>What a guest is told once their firm's end date has come.</summary>
    public string EndedNotice => $"Your firm’s access to {TenantName} has ended. Its admins can set a later date.";

    public Viewer Viewer => new(MemberId, IsAdmin, Firm);

    /// <summary>
    /// Whether the member has been deactivated since this sign-in began. To their tenant it has then ended.
    /// </summary>
    public bool NeedsNewSignIn { get; init; }

    /// <summary>
    /// A row with only one of the guest role and a firm was changed outside the app, and is treated as a guest.
    /// </summary>
    public static Membership Of(long memberId, string tenantId, string tenantName, Role role, string? firm, Workspace workspace) =>
        new(memberId, tenantId, tenantName, firm is null ? role : Role.Guest, workspace)
        {
            Firm = firm ?? (role == Role.Guest ? "" : null),
        };
}

using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Restrictions;

/// <summary>The restrictions that cover an item, to show or to edit. It decides nothing: the access queries do.</summary>
/// <param name="Path">The item's page within the tenant.</param>
/// <param name="Name">What to call the item.</param>
/// <param name="Own">The members whom its own restriction names, or null when it has none.</param>
/// <param name="Inherited">The restrictions above it, topmost first.</param>
/// <param name="Members">The tenant's staff. No restriction names a guest.</param>
internal sealed record Audience(
    string Path, string Name, HashSet<long>? Own, List<InheritedRestriction> Inherited, List<AudienceMember> Members)
{
    public bool IsRestricted => Own is not null || Inherited.Count > 0;

    /// <summary>Its own restriction as text, by which a form tells that somebody else has changed it.</summary>
    public string Fingerprint => FingerprintOf(Own);

    public IEnumerable<AudienceMember> Viewers => Members.Where(member =>
        member.IsActive && (member.IsAdmin || (Own?.Contains(member.Id) != false && HiddenBy(member) is null)));

    /// <summary>Admins and former members need no naming, but stay on the list while they are named.</summary>
    public IEnumerable<AudienceMember> Candidates =>
        Members.Where(member => member is { IsActive: true, IsAdmin: false } || Own?.Contains(member.Id) == true);

    public static string FingerprintOf(IEnumerable<long>? named) =>
        named is null ? "" : $"only:{string.Join(',', named.Order())}";

    public static async Task<Audience> OfAsync(GrcDb db, RecordHeader record, CancellationToken cancellationToken)
    {
        var own = !record.IsRestricted ? null
            : await db.RecordGrants.Where(grant => grant.RecordId == record.Id).Select(grant => grant.MemberId)
                .ToHashSetAsync(cancellationToken);
        return new($"records/{record.Id}", record.Reference, own, [], await MembersAsync(db, cancellationToken));
    }

    public static async Task<Audience> OfAsync(GrcDb db, RequirementSummary summary, CancellationToken cancellationToken)
    {
        var requirement = summary.Requirement;
        var above = summary.Ancestors.FindAll(ancestor => ancestor.IsRestricted);
        var ids = above.Select(ancestor => ancestor.Id).Append(requirement.Id).ToList();
        var grants = db.RequirementGrants.AsNoTracking().Where(grant => ids.Contains(grant.RequirementId));
        var named = (await grants.ToListAsync(cancellationToken)).ToLookup(
            grant => grant.RequirementId, grant => grant.MemberId);
        return new(
            $"requirements/{requirement.Id}",
            requirement.CustomId,
            requirement.RestrictedAt is null ? null : [.. named[requirement.Id]],
            above.ConvertAll(ancestor => new InheritedRestriction(ancestor, [.. named[ancestor.Id]])),
            await MembersAsync(db, cancellationToken));
    }

    /// <summary>The requirement above whose restriction hides the item from a member, if any.</summary>
    public RequirementLabel? HiddenBy(AudienceMember member) =>
        member.IsAdmin ? null : Inherited.Find(restriction => !restriction.Named.Contains(member.Id))?.From;

    private static async Task<List<AudienceMember>> MembersAsync(GrcDb db, CancellationToken cancellationToken)
    {
        var members = await db.Members.Where(member => member.FirmKey == null)
            .Select(member => new AudienceMember(
                member.Id, member.Account.Name, member.Handle, member.Role == Role.Admin, member.IsActive))
            .ToListAsync(cancellationToken);
        return [.. members.OrderBy(member => member.Name, StringComparer.InvariantCultureIgnoreCase)];
    }
}

internal sealed record InheritedRestriction(RequirementLabel From, HashSet<long> Named);

internal sealed record AudienceMember(long Id, string Name, string Handle, bool IsAdmin, bool IsActive);

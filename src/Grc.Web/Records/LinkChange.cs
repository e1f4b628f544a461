using System.Globalization;
using Grc.Web.Data;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Records;

/// <summary>Exactly which links somebody made or ended on a record, so that undoing it leaves the others alone.</summary>
internal sealed class LinkChange : ITenantOwned
{
    public const int MaxKept = 10;

    public long Id { get; init; }

    public string TenantId { get; private set; } = "";

    public required long RecordId { get; init; }

    public required long MemberId { get; init; }

    public required DateTime At { get; init; }

    public required bool Linked { get; init; }

    /// <summary>Separated by spaces.</summary>
    public required string RequirementIds { get; init; }

    /// <summary>One member's changes to one record, the latest first.</summary>
    public static IQueryable<LinkChange> Of(GrcDb db, long recordId, long memberId) => db.Set<LinkChange>()
        .Where(change => change.RecordId == recordId && change.MemberId == memberId).OrderByDescending(change => change.Id);

    /// <summary>The one that Undo would take back. After a day, nobody would know which that is.</summary>
    public static IQueryable<LinkChange> Undoable(GrcDb db, long recordId, long memberId, DateTime now)
    {
        var since = now.AddDays(-1);
        return Of(db, recordId, memberId).Take(1).Where(change => change.At > since);
    }

    /// <summary>Those of its requirements that a person sees now.</summary>
    public IQueryable<Requirement> RequirementsFor(GrcDb db, Viewer viewer)
    {
        var ids = RequirementIds.Split(' ').Select(id => long.Parse(id, CultureInfo.InvariantCulture)).ToList();
        return db.RequirementsFor(viewer).Where(requirement => EF.Parameter(ids).Contains(requirement.Id));
    }

    /// <summary>Such as "linking AC-2 and 12 more in NIST SP 800-53". It names and counts only what the person sees.</summary>
    public async Task<string> DescribeAsync(GrcDb db, Viewer viewer, CancellationToken cancellationToken)
    {
        var verb = Linked ? "linking" : "unlinking";
        var visible = await RequirementsFor(db, viewer).OrderBy(requirement => requirement.Position)
            .Select(requirement => requirement.Id).ToListAsync(cancellationToken);
        if (visible is not [var firstId, ..])
        {
            return $"{verb} requirements that you no longer see";
        }

        var first = await (
            from requirement in db.Requirements
            join library in db.Libraries on requirement.LibraryId equals library.Id
            where requirement.Id == firstId
            select new { requirement.CustomId, library.Name }).SingleAsync(cancellationToken);
        var more = visible.Count > 1 ? FormattableString.Invariant($" and {visible.Count - 1:N0} more") : "";
        return $"{verb} {first.CustomId}{more} in {first.Name}";
    }

    private sealed class Mapping : IEntityTypeConfiguration<LinkChange>
    {
        public void Configure(EntityTypeBuilder<LinkChange> builder)
        {
            builder.ToTable("LinkChanges");
            builder.HasOne<Record>().WithMany().HasForeignKey(change => change.RecordId);
        }
    }
}

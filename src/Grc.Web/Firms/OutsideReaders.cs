using Grc.Web.Data;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Firms;

/// <summary>The firms that see an item, for its page. Only a record can be shared from there.</summary>
internal sealed record OutsideReaders(HashSet<string> Firms, long? RecordId)
{
    public static async Task<OutsideReaders> OfRecordAsync(GrcDb db, long id, CancellationToken cancellationToken) => new(
        await db.RecordShares.Where(share => share.RecordId == id).Select(share => share.FirmKey)
            .ToHashSetAsync(cancellationToken),
        id);

    public static async Task<OutsideReaders> OfRequirementAsync(
        GrcDb db, Workspace workspace, long id, CancellationToken cancellationToken)
    {
        HashSet<string> firms = [];
        foreach (var firm in workspace.Firms.Where(firm => workspace.Admits(firm.Key)))
        {
            if (await db.RequirementsFor(new(0, IsAdmin: false, firm.Key)).AnyAsync(one => one.Id == id, cancellationToken))
            {
                firms.Add(firm.Key);
            }
        }

        return new(firms, null);
    }
}

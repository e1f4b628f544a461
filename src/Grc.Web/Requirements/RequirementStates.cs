using System.Globalization;
using Comments;
using Grc.Web.Data;
using Grc.Web.Members;

namespace Grc.Web.Requirements;

/// <summary>Requirements as the log keeps them: their text, their parent, and who can see them.</summary>
internal static class RequirementStates
{
    public static async Task<IReadOnlyDictionary<long, ItemState>> ReadAsync(
        GrcDb db, IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        var members = await NamedMembers.LoadAsync(db, cancellationToken);
        var rows = await db.RequirementsById(ids).AsNoTracking().ToListAsync(cancellationToken);
        Dictionary<long, ItemState> states = [];
        foreach (var inLibrary in rows.GroupBy(row => row.LibraryId))
        {
            var (first, last) = (inLibrary.Min(row => row.Position), inLibrary.Max(row => row.Position));
            var around = db.Requirements.In(inLibrary.Key).Where(row => row.Position <= last && row.EndPosition >= first);
            var branches = new Queue<Branch>(await around
                .Where(row => row.EndPosition > row.Position || row.RestrictedAt != null)
                .OrderBy(row => row.Position)
                .Select(row => new Branch(row.Id, row.CustomId, row.Position, row.EndPosition, row.RestrictedAt != null))
                .ToListAsync(cancellationToken));
            var restricted = branches.Where(branch => branch.IsRestricted).Select(branch => branch.Id).ToList();
            var grants = (await db.RequirementGrants.AsNoTracking().Where(
                grant => EF.Parameter(restricted).Contains(grant.RequirementId))
                .ToListAsync(cancellationToken)).ToLookup(grant => grant.RequirementId, grant => grant.MemberId);

            // The branches that hold the row, itself included, by the same test of positions as the access rule's.
            List<Branch> holding = [];
            foreach (var row in inLibrary.OrderBy(row => row.Position))
            {
                while (branches.TryPeek(out var next) && next.Position <= row.Position)
                {
                    holding.Add(branches.Dequeue());
                }

                holding.RemoveAll(branch => branch.EndPosition < row.Position);
                states[row.Id] = StateOf(row, holding, grants, members);
            }
        }

        return states;
    }

    private static ItemState StateOf(Requirement row, List<Branch> holding, ILookup<long, long> grants, NamedMembers members)
    {
        var lists = holding.Where(branch => branch.IsRestricted).Select(branch => grants[branch.Id]).ToList();
        var readers = lists is [] ? null : lists.Aggregate(Enumerable.Intersect);
        return new(RequirementLabel.Of(row).Text)
        {
            // Withdrawal counts as text, because a sign-off on a requirement that is no longer in force must not look
            // current.
            Text =
            {
                ["Id"] = row.CustomId,
                ["Title"] = row.Title,
                ["Description"] = row.Description,
                ["Status"] = row.IsWithdrawn ? "Withdrawn" : "",
            },

            // An earlier parent may be one that the reader cannot see.
            ForModerators =
            {
                ["Library"] = row.LibraryId.ToString(CultureInfo.InvariantCulture),
                ["Parent"] = ParentOf(row, holding.FindAll(branch => branch.Id != row.Id)),
                ["Own restriction"] = row.RestrictedAt is null ? "None" : members.Describe(grants[row.Id]),
                [NamedMembers.Field] = members.Describe(readers),
            },
            Readers = NamedMembers.UserIds(readers),
        };
    }

    // Pages find the parent by the depth. A correct depth is not logged, or moving a branch would change all under it.
    private static string ParentOf(Requirement row, List<Branch> above) =>
        (above.LastOrDefault()?.CustomId ?? "(none)") + (row.Depth == above.Count ? "" : $", but shown at depth {row.Depth}");

    private sealed record Branch(long Id, string CustomId, int Position, int EndPosition, bool IsRestricted);
}

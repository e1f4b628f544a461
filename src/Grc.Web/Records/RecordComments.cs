using Comments;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Members;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Records;

internal sealed class RecordComments(GrcDb db) : ICommentable, IVersionedItems<long>
{
    public const string Key = "record";

    public string Type => Key;

    public RelatedItems Related => new(
        RequirementComments.Key,
        "requirements",
        id => db.RecordLinks.Where(link => link.RecordId == id).Select(link => link.RequirementId))
    {
        OwnersOf = id => db.RecordLinks.Where(link => link.RequirementId == id).Select(link => link.RecordId),
    };

    public IQueryable<long> RestrictedIds =>
        db.Records.Where(record => record.RestrictedAt != null).Select(record => record.Id);

    public IQueryable<long> AllIds => db.Records.Select(record => record.Id);

    public IQueryable<long> VisibleIds(CommentUser user) => db.RecordsFor(user.AsViewer()).Select(record => record.Id);

    public IQueryable<string> FirmsSeeing(long id) => db.RecordShares.Where(share => share.RecordId == id).Select(share => share.FirmKey);

    public IQueryable<long> IdsNamed(string text) => db.Records
        .Where(record => record.SearchText
            .Substring(0, record.SearchText.IndexOf(SearchableText.AfterTitle) + 1).Contains(text))
        .Select(record => record.Id);

    public IQueryable<long> IdsReferenced(string reference)
    {
        var start = Searching.Fold(reference) + SearchableText.AfterReference;
        return db.Records.Where(record => record.SearchText.StartsWith(start)).Select(record => record.Id);
    }

    public async Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        var root = TenantRoute.PathOf(db.TenantId);
        return await db.Records.Where(record => EF.Parameter(ids).Contains(record.Id))
            .Select(record =>
                new CommentParent(record.Id, $"{record.Reference} {record.Title}", $"{root}/records/{record.Id}"))
            .ToListAsync(cancellationToken);
    }

    public async Task<IReadOnlyDictionary<long, ItemState>> ReadAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        var members = await NamedMembers.LoadAsync(db, cancellationToken);
        var grants = (await db.RecordGrants.AsNoTracking().Where(grant => EF.Parameter(ids).Contains(grant.RecordId))
            .ToListAsync(cancellationToken)).ToLookup(grant => grant.RecordId, grant => grant.MemberId);
        var shares = (await db.RecordShares.AsNoTracking().Where(share => EF.Parameter(ids).Contains(share.RecordId))
            .ToListAsync(cancellationToken)).ToLookup(share => share.RecordId, share => share.FirmKey);
        return await db.Records.AsNoTracking().Where(record => EF.Parameter(ids).Contains(record.Id)).ToDictionaryAsync(
            record => record.Id,
            record =>
            {
                var named = record.RestrictedAt is null ? null : grants[record.Id];
                var firms = shares[record.Id].Order(StringComparer.Ordinal).ToList();
                var outside = string.Concat(firms.Select(firm => $", and the firm {firm}"));
                return new ItemState($"{record.Reference} {record.Title}")
                {
                    Text = { ["Reference"] = record.Reference, ["Title"] = record.Title, ["Description"] = record.Description },
                    Details = { ["Kind"] = $"{record.Kind}", ["Status"] = record.ArchivedAt is null ? "In use" : "Archived" },
                    ForModerators = { [NamedMembers.Field] = members.Describe(named) + outside },
                    Firms = firms,
                    Readers = NamedMembers.UserIds(named),
                };
            },
            cancellationToken);
    }
}

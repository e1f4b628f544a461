using Comments;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;

namespace Grc.Web.Requirements;

internal sealed class RequirementComments(GrcDb db) : ICommentable, IVersionedItems<long>
{
    public const string Key = "requirement";

    public string Type => Key;

    public IQueryable<long> RestrictedIds =>
        from top in db.Requirements
        where top.RestrictedAt != null
        join requirement in db.Requirements on top.LibraryId equals requirement.LibraryId
        where requirement.Position >= top.Position && requirement.Position <= top.EndPosition
        select requirement.Id;

    public IQueryable<long> AllIds => db.Requirements.Select(requirement => requirement.Id);

    public IQueryable<long> VisibleIds(CommentUser user) =>
        db.RequirementsFor(user.AsViewer()).Select(requirement => requirement.Id);

    public IQueryable<string> FirmsSeeing(long id) => db.FirmsSeeingRequirement(id);

    public IQueryable<long> IdsNamed(string text) => db.Requirements
        .Where(requirement => requirement.SearchText
            .Substring(0, requirement.SearchText.IndexOf(SearchableText.AfterTitle) + 1).Contains(text))
        .Select(requirement => requirement.Id);

    /// <summary>Several libraries can have one id, so a library's number and a colon may stand before it.</summary>
    public IQueryable<long> IdsReferenced(string reference)
    {
        var (library, inLibrary) = reference.Split(':', 2) is [var number, var rest] && long.TryParse(number, out var id)
            ? (id, Requirement.FoldedIdOf(rest))
            : (0, "");
        var whole = Requirement.FoldedIdOf(reference);
        return db.Requirements.Where(one => one.FoldedId == whole || (one.LibraryId == library && one.FoldedId == inLibrary))
            .Select(one => one.Id);
    }

    public async Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        var labels = await db.RequirementsById(ids).Select(RequirementLabel.Projection).ToListAsync(cancellationToken);
        return labels.ConvertAll(label =>
        {
            var url = $"{TenantRoute.PathOf(db.TenantId)}/requirements/{label.Id}";
            return new CommentParent(label.Id, label.Text, url)
            {
                Code = label.CustomId,
                PreviewUrl = $"{url}/summary",
            };
        });
    }

    /// <summary>The topmost requirement above each, unless that one holds all that the user sees of its library.</summary>
    public async Task<IReadOnlyDictionary<long, long>> BranchesAsync(
        CommentUser user, IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        var visible = db.RequirementsFor(user.AsViewer());
        var pairs = await (
            from requirement in db.Requirements
            where EF.Parameter(ids).Contains(requirement.Id)
            join head in db.Requirements on requirement.LibraryId equals head.LibraryId
            where head.Depth <= 1 && head.Position <= requirement.Position && head.EndPosition >= requirement.Position
            orderby requirement.LibraryId, requirement.Position, head.Depth
            select new
            {
                requirement.Id,
                HeadId = head.Id,
                IsOneOfSeveral = head.Depth > 0
                    || visible.Any(top => top.LibraryId == head.LibraryId && top.Depth == 0 && top.Id != head.Id),
            }).ToListAsync(cancellationToken);
        return new OrderedDictionary<long, long>(pairs.GroupBy(pair => pair.Id).Select(heads =>
            KeyValuePair.Create(heads.Key, heads.FirstOrDefault(head => head.IsOneOfSeveral)?.HeadId ?? heads.Key)));
    }

    public Task<IReadOnlyDictionary<long, ItemState>> ReadAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        RequirementStates.ReadAsync(db, ids, cancellationToken);
}

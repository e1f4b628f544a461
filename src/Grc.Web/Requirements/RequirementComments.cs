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
        var wanted = await db.RequirementsById(ids).OrderBy(one => one.LibraryId).ThenBy(one => one.Position)
            .Select(one => new { one.Id, one.LibraryId, one.Position }).ToListAsync(cancellationToken);
        var libraryIds = wanted.Select(one => one.LibraryId).Distinct().ToList();
        var upper = await db.RequirementsFor(user.AsViewer()).Where(one => one.Depth <= 1 && libraryIds.Contains(one.LibraryId))
            .Select(one => new { one.Id, one.LibraryId, one.Depth, one.Position, one.EndPosition }).ToListAsync(cancellationToken);
        var heads = upper.GroupBy(one => one.LibraryId)
            .SelectMany(library => library.Count(one => one.Depth == 0) > 1
                ? library.Where(one => one.Depth == 0)
                : library.Where(one => one.Depth == 1))
            .SelectMany(head => Enumerable.Range(head.Position, head.EndPosition - head.Position + 1), (head, position) => (head, position))
            .ToDictionary(one => (one.head.LibraryId, one.position), one => one.head.Id);
        return new OrderedDictionary<long, long>(
            wanted.Select(one => KeyValuePair.Create(one.Id, heads.GetValueOrDefault((one.LibraryId, one.Position), one.Id))));
    }

    public Task<IReadOnlyDictionary<long, ItemState>> ReadAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        RequirementStates.ReadAsync(db, ids, cancellationToken);
}

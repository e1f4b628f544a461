using Comments;
using Grc.Web.Data;
using Grc.Web.Discussion;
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

    public IQueryable<long> IdsNamed(string text) => db.Requirements
        .Where(requirement => requirement.SearchText
            .Substring(0, requirement.SearchText.IndexOf(SearchableText.AfterTitle) + 1).Contains(text))
        .Select(requirement => requirement.Id);

    public async Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        // One parameter for the whole list: "all" on a large record names more ids than SQL Server takes parameters.
        var labels = await db.Requirements.Where(requirement => EF.Parameter(ids).Contains(requirement.Id))
            .Select(RequirementLabel.Projection)
            .ToListAsync(cancellationToken);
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

    public Task<IReadOnlyDictionary<long, ItemState>> ReadAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        RequirementStates.ReadAsync(db, ids, cancellationToken);
}

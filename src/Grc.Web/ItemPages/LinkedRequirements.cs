using Comments;
using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.ItemPages;

/// <summary>A page of the requirements that a record links to, in their libraries' order.</summary>
internal sealed record LinkedRequirements(
    List<RequirementLabel> Requirements,
    Paging Paging,
    Dictionary<long, string> LibraryNames,
    IReadOnlyDictionary<long, CommentSummary> Threads)
{
    public static async Task<LinkedRequirements> LoadAsync(
        GrcDb db, Viewer viewer, Discussions discussions, long recordId, int pageNumber, CancellationToken cancellationToken)
    {
        var linked = db.RequirementsFor(viewer).LinkedTo(db, recordId);
        var paging = new Paging(await linked.CountAsync(cancellationToken), 50, pageNumber);
        var inOrder = linked.OrderBy(requirement => requirement.LibraryId).ThenBy(requirement => requirement.Position);
        var page = await paging.Cut(inOrder).Select(RequirementLabel.Projection).ToListAsync(cancellationToken);
        return new(
            page,
            paging,
            await db.Libraries.ToDictionaryAsync(library => library.Id, library => library.Name, cancellationToken),
            await discussions.SummarizeAsync(
                RequirementComments.Key, page.ConvertAll(requirement => requirement.Id), cancellationToken));
    }
}

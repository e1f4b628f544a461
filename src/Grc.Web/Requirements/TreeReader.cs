using Comments;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Layout;
using Grc.Web.Tenancy;

namespace Grc.Web.Requirements;

/// <summary>
/// Reads a tree of any size for one page. Its bare shape is read whole, so that every total counts just what the
/// viewer may see. Texts are read only for the rows shown.
/// </summary>
internal sealed class TreeReader(GrcDb db, Viewer viewer, Discussions discussions)
{
    /// <summary>The largest published catalogs fit whole, so their branches open without a request.</summary>
    public const int MaxRows = 2000;
    public const int TopsPerPage = 500;

    /// <summary>With their ancestors they stay within SQL Server's 2,100 parameters, even 32 levels deep.</summary>
    public const int MatchesPerPage = 50;

    public async Task<TreePage> ReadAsync(TreeRequest request, CancellationToken cancellationToken)
    {
        var scope = db.RequirementsFor(viewer).In(request.LibraryId);
        if (request.Under is { } under)
        {
            scope = scope.Between(under.Position + 1, under.EndPosition);
        }

        var nodes = await scope.OrderBy(requirement => requirement.Position)
            .Select(requirement => new TreeNode(requirement.Id, requirement.Depth, requirement.Position))
            .ToListAsync(cancellationToken);
        var threads = await discussions.SummarizeAsync(
            RequirementComments.Key, scope.Select(requirement => requirement.Id), cancellationToken);
        foreach (var node in nodes)
        {
            (node.OpenThreads, node.IsLinked) = (threads.OpenOn(node.Id), request.Linked.Contains(node.Id));
        }

        var roots = TreeNode.Join(nodes);
        var byId = nodes.ToDictionary(node => node.Id);
        var isSearch = Searching.Terms(request.Search) is not [];
        var (paging, rows) = !isSearch
            ? Browse(scope, roots, request.Page)
            : await SearchAsync(scope, byId, roots, request, cancellationToken);
        foreach (var label in await rows.Select(RequirementLabel.Projection).ToListAsync(cancellationToken))
        {
            byId.GetValueOrDefault(label.Id)?.Label = label;
        }

        byId.GetValueOrDefault(request.Reveal ?? 0)?.Reveal();
        var shown = roots.FindAll(top => top.Label is not null);
        return new(shown, paging, isSearch, nodes.Count, nodes.Count(node => node.IsLinked));
    }

    /// <summary>A page of the top branches, with as many whole levels under them as fit.</summary>
    private static (Paging, IQueryable<Requirement>) Browse(IQueryable<Requirement> scope, List<TreeNode> roots, int page)
    {
        var paging = new Paging(roots.Count, TopsPerPage, page);
        var level = roots.Take(paging.Skipped..paging.Last).ToList();
        var (rows, deepest) = (0, -1);
        while (level.Count > 0 && (rows += level.Count) <= MaxRows)
        {
            deepest = level[0].Depth;
            level = [.. level.SelectMany(node => node.Children)];
        }

        var first = roots.ElementAtOrDefault(paging.Skipped)?.Position ?? 0;
        var next = roots.ElementAtOrDefault(paging.Last)?.Position ?? int.MaxValue;
        return (paging, scope.Between(first, next - 1).Where(requirement => requirement.Depth <= deepest));
    }

    /// <summary>A page of matches, each under its ancestors. The one whose id was typed comes first.</summary>
    private static async Task<(Paging, IQueryable<Requirement>)> SearchAsync(
        IQueryable<Requirement> scope, Dictionary<long, TreeNode> byId, List<TreeNode> roots, TreeRequest request,
        CancellationToken cancellationToken)
    {
        var id = Searching.Fold(request.Search!).Trim('"') + SearchableText.AfterReference;
        var matches = await Searching.Terms(request.Search)
            .Aggregate(scope, (found, word) => found.Where(requirement => requirement.SearchText.Contains(word)))
            .Select(requirement =>
                new { requirement.Id, requirement.Position, IsExact = requirement.SearchText.StartsWith(id) })
            .OrderByDescending(match => match.IsExact).ThenBy(match => match.Position)
            .ToListAsync(cancellationToken);
        var paging = new Paging(matches.Count, MatchesPerPage, request.Page);
        var shown = new HashSet<long>();
        var onPage = matches.Take(paging.Skipped..paging.Last);
        foreach (var node in onPage.Select(match => byId.GetValueOrDefault(match.Id)).OfType<TreeNode>())
        {
            node.IsMatch = true;
            node.Reveal();
            shown.UnionWith(node.SelfAndAncestors().Select(above => above.Id));
        }

        var exact = onPage.Where(match => match.IsExact).Select(match => byId.GetValueOrDefault(match.Id)).FirstOrDefault();
        foreach (var node in exact?.SelfAndAncestors() ?? [])
        {
            var siblings = node.Parent?.Children ?? roots;
            siblings.Remove(node);
            siblings.Insert(0, node);
        }

        return (paging, scope.Where(requirement => shown.Contains(requirement.Id)));
    }
}

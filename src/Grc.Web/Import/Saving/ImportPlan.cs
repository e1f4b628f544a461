using System.Security.Cryptography;
using System.Text;
using Grc.Web.Data;
using Grc.Web.Import.Reading;
using Grc.Web.Requirements;
using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Saving;

/// <summary>
/// What a library will be once a file is imported into it. The preview shows it and the import saves it.
/// </summary>
internal sealed class ImportPlan
{
    private ImportPlan(ImportedLibrary file, Library? library, List<Requirement> stored)
    {
        (File, Library) = (file, library);
        var inOldOrder = Match(stored);
        FindOldParents(inOldOrder);
        PlaceMissing(inOldOrder);
        AddInOrder(Top, 0);
        Changes = Requirements.ToLookup(item => item.Change);
        Exposed = Requirements.FindAll(item => item.LeavesRestriction is not null);
        Summary = library is null
            ? Count(Requirements.Count, "requirement")
            : $"{Number(Changes[Change.Added].Count())} added, {Number(Changes[Change.Changed].Count())} changed, "
                + $"{Number(Changes[Change.Withdrawn].Count())} withdrawn";
    }

    public ImportedLibrary File { get; }

    /// <summary>Null when the import makes a new one.</summary>
    public Library? Library { get; }

    public List<PlannedRequirement> Top { get; } = [];

    /// <summary>In reading order.</summary>
    public List<PlannedRequirement> Requirements { get; } = [];

    public ILookup<Change, PlannedRequirement> Changes { get; }

    /// <summary>
    /// Those that move out from under a restriction, so that more people may see them and their threads.
    /// </summary>
    public List<PlannedRequirement> Exposed { get; }

    public string Summary { get; }

    /// <summary>Differs when the library has changed in a way that the preview would have shown.</summary>
    public string Fingerprint => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', Requirements
        .Where(item => item.Change != Change.None || item.LeavesRestriction is not null)
        .Select(item => (item.Id, item.Change, item.Stored?.Version, item.OldParent?.Id, item.LeavesRestriction?.Id).ToString())
        .Append(Library?.Name)))));

    public static async Task<ImportPlan> MakeAsync(GrcDb db, ImportedLibrary file, long? libraryId) => libraryId is null
        ? new(file, null, [])
        : new(
            file,
            await db.Libraries.AsNoTracking().SingleAsync(library => library.Id == libraryId),
            await db.Requirements.AsNoTracking().Where(requirement => requirement.LibraryId == libraryId)
                .OrderBy(requirement => requirement.Position).ToListAsync());

    /// <summary>Returns what becomes of each stored requirement, in their order.</summary>
    private List<PlannedRequirement> Match(List<Requirement> stored)
    {
        var unmatched = stored.ToDictionary(requirement => requirement.FoldedId);
        var inFile = new Dictionary<string, PlannedRequirement>(Outline.IdComparer);
        var renamed = Renamed(stored);
        foreach (var incoming in File.Requirements)
        {
            if (!unmatched.Remove(Requirement.FoldedIdOf(incoming.Id), out var match)
                && renamed.TryGetValue(incoming.Title, out match))
            {
                unmatched.Remove(match.FoldedId);
            }

            var item = inFile[incoming.Id] = new(match, incoming);
            item.Parent = incoming.Parent is null ? null : inFile[incoming.Parent];
            (item.Parent?.Children ?? Top).Add(item);
        }

        if (inFile.Count + unmatched.Count > ImportLimits.Requirements)
        {
            throw new ImportException("With those it withdraws, the library would have more than 50,000 requirements. "
                + "Import the file as a new library.");
        }

        var matched = inFile.Values.Where(item => item.Stored is not null).ToDictionary(item => item.Stored!);
        return stored.ConvertAll(requirement => matched.GetValueOrDefault(requirement) ?? new(requirement, null));
    }

    /// <summary>
    /// A made-up id changes with the text, or gives way to a real one. A title that only one has, in the library and in
    /// the file, then says that it is the same requirement.
    /// </summary>
    private Dictionary<string, Requirement> Renamed(List<Requirement> stored)
    {
        var ids = File.Requirements.Select(item => Requirement.FoldedIdOf(item.Id)).ToHashSet();
        var titles = File.Requirements.CountBy(item => item.Title).ToDictionary();
        return stored.GroupBy(requirement => requirement.Title)
            .Where(same => same.Key != "" && same.Count() == 1 && titles.GetValueOrDefault(same.Key) == 1)
            .Select(same => same.Single())
            .Where(requirement => MadeUpIds.IsOne(requirement.CustomId) && !ids.Contains(requirement.FoldedId))
            .ToDictionary(requirement => requirement.Title);
    }

    private static void FindOldParents(List<PlannedRequirement> inOldOrder)
    {
        var above = new Stack<PlannedRequirement>();
        foreach (var item in inOldOrder)
        {
            while (above.Count > item.Stored!.Depth)
            {
                above.Pop();
            }

            item.OldParent = above.FirstOrDefault();
            above.Push(item);
        }
    }

    /// <summary>What the file lacks stays under its parent, after the neighbour that it followed before.</summary>
    private void PlaceMissing(List<PlannedRequirement> inOldOrder)
    {
        foreach (var siblings in inOldOrder.GroupBy(item => item.OldParent))
        {
            var following = new List<(PlannedRequirement? Neighbour, PlannedRequirement Item)>();
            PlannedRequirement? neighbour = null;
            foreach (var item in siblings)
            {
                if (item.Incoming is null)
                {
                    item.Parent = item.OldParent;
                    following.Add((neighbour, item));
                }
                else if (item.Parent == item.OldParent)
                {
                    neighbour = item;
                }
            }

            var after = following.ToLookup(pair => pair.Neighbour, pair => pair.Item);
            var children = siblings.Key?.Children ?? Top;
            var merged = after[null].Concat(children.SelectMany(child => after[child].Prepend(child))).ToList();
            children.Clear();
            children.AddRange(merged);
        }
    }

    private void AddInOrder(List<PlannedRequirement> siblings, int depth)
    {
        foreach (var item in siblings)
        {
            item.Depth = depth < ImportLimits.Levels ? depth : throw new ImportException(
                $"{Quote(item.Id)} is not in the file, and would be left too deep under its parent: the limit is 32 levels.");
            Requirements.Add(item);
            AddInOrder(item.Children, depth + 1);
        }
    }
}

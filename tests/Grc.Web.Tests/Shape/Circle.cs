namespace Grc.Web.Tests.Shape;

internal static class Circle
{
    /// <summary>The steps of a shortest circle between folders, or none.</summary>
    public static List<Use> Among(IEnumerable<Use> uses)
    {
        var steps = uses.DistinctBy(use => (use.From, use.To)).ToLookup(use => use.From);
        return steps.Select(folder => BackTo(folder.Key, steps)).OfType<List<Use>>().MinBy(path => path.Count) ?? [];
    }

    private static List<Use>? BackTo(string start, ILookup<string, Use> steps)
    {
        var reached = new HashSet<string>();
        var paths = new Queue<List<Use>>([[]]);
        while (paths.TryDequeue(out var path))
        {
            foreach (var step in steps[path.LastOrDefault()?.To ?? start].Where(step => reached.Add(step.To)))
            {
                if (step.To == start)
                {
                    return [.. path, step];
                }

                paths.Enqueue([.. path, step]);
            }
        }

        return null;
    }
}

namespace Shared;

internal static class Batches
{
    /// <summary>How many characters of people's text one step of a long job holds in memory.</summary>
    public const int MostCharacters = 1_000_000;

    /// <summary>Cuts a list into runs that weigh no more than a limit, but for one item that weighs more by itself.</summary>
    public static IEnumerable<List<T>> ChunkByWeight<T>(this IEnumerable<T> items, Func<T, int> weightOf, int most)
    {
        (List<T> Items, long Weight) run = ([], 0);
        foreach (var item in items)
        {
            if (run.Items.Count > 0 && run.Weight + weightOf(item) > most)
            {
                yield return run.Items;
                run = ([], 0);
            }

            run.Items.Add(item);
            run.Weight += weightOf(item);
        }

        if (run.Items.Count > 0)
        {
            yield return run.Items;
        }
    }
}

using System.Linq.Expressions;

namespace Shared;

/// <summary>Rewrites a column of folded text after <see cref="Searching"/> has changed. Repeating a batch does no harm.</summary>
internal static class Refolding
{
    /// <summary>Small, because a row can hold 200,000 characters.</summary>
    public const int BatchSize = 100;

    /// <summary>Refolds one batch, in the caller's transaction. It saves no tracked changes.</summary>
    /// <param name="rows">Rows that have an <c>Id</c> and a <c>Version</c>.</param>
    /// <param name="afterId">Where the previous batch ended, or 0.</param>
    /// <param name="column">The column to rewrite.</param>
    /// <param name="fold">Reads one row.</param>
    /// <param name="rowsThatMayStore">Narrows down the rows that may store a given text.</param>
    /// <returns>The id to continue after, or null if this was the last batch.</returns>
    public static async Task<long?> RunBatchAsync<TRow>(
        IQueryable<TRow> rows, long afterId, Expression<Func<TRow, string>> column, Expression<Func<TRow, FoldedText>> fold,
        Func<string, IQueryable<TRow>>? rowsThatMayStore = null)
        where TRow : class
    {
        var batch = await rows.Where(row => EF.Property<long>(row, "Id") > afterId).OrderBy(row => EF.Property<long>(row, "Id"))
            .Take(BatchSize).Select(fold).ToListAsync();
        foreach (var text in batch.Where(text => text.Folded != text.Stored))
        {
            // A row that has been edited since it was read is folded correctly already.
            await (rowsThatMayStore?.Invoke(text.Folded) ?? rows)
                .Where(row => EF.Property<long>(row, "Id") == text.Id && EF.Property<int>(row, "Version") == text.Version)
                .ExecuteUpdateAsync(set => set.SetProperty(column, text.Folded));
        }

        return batch.Count < BatchSize ? null : batch[^1].Id;
    }
}

/// <summary>What a row's column holds, and what it should hold.</summary>
internal sealed record FoldedText(long Id, int Version, string Stored, string Folded);

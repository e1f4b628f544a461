using Grc.Web.Records;
using Grc.Web.Requirements;

namespace Grc.Web.Data;

/// <summary>
/// Brings every tenant's folded text in line with <see cref="Searching"/>. It runs before an upgrade's migrations, so it
/// may name only columns that the first migration made. A row that is edited meanwhile is left as its editor saved it.
/// </summary>
internal static class Refolding
{
    /// <summary>Small, because a row can hold 200,000 characters.</summary>
    public const int BatchSize = 200;

    public static async Task RunAsync(GrcDb db, CancellationToken cancellationToken)
    {
        await RefoldRecordsAsync(db, cancellationToken);
        await RefoldRequirementsAsync(db, cancellationToken);
    }

    private static Task RefoldRecordsAsync(GrcDb db, CancellationToken cancellationToken)
    {
        var all = db.Records.IgnoreQueryFilters();
        return InBatchesAsync(
            db,
            after => all.Where(row => row.Id > after).OrderBy(row => row.Id)
                .Select(row => new { row.Id, row.Version, row.Reference, row.Title, row.Description, row.SearchText }),
            old => old.Id,
            async old =>
            {
                var text = Record.SearchTextOf(old.Reference, old.Title, old.Description);
                if (text != old.SearchText)
                {
                    await all.Where(row => row.Id == old.Id && row.Version == old.Version)
                        .ExecuteUpdateAsync(set => set.SetProperty(row => row.SearchText, text), cancellationToken);
                }
            },
            cancellationToken);
    }

    private static Task RefoldRequirementsAsync(GrcDb db, CancellationToken cancellationToken)
    {
        var all = db.Requirements.IgnoreQueryFilters();
        return InBatchesAsync(
            db,
            after => all.Where(row => row.Id > after).OrderBy(row => row.Id).Select(row => new
            {
                row.Id,
                row.Version,
                row.LibraryId,
                row.CustomId,
                row.Title,
                row.Description,
                row.FoldedId,
                row.SearchText,
            }),
            old => old.Id,
            async old =>
            {
                var unedited = all.Where(row => row.Id == old.Id && row.Version == old.Version);
                var text = Requirement.SearchTextOf(old.CustomId, old.Title, old.Description);
                if (text != old.SearchText)
                {
                    await unedited.ExecuteUpdateAsync(
                        set => set.SetProperty(row => row.SearchText, text), cancellationToken);
                }

                // A folded id is unique in its library, so of two that become equal, one stays as it was.
                var id = Requirement.FoldedIdOf(old.CustomId);
                if (id != old.FoldedId
                    && !await all.AnyAsync(row => row.LibraryId == old.LibraryId && row.FoldedId == id, cancellationToken))
                {
                    await unedited.ExecuteUpdateAsync(set => set.SetProperty(row => row.FoldedId, id), cancellationToken);
                }
            },
            cancellationToken);
    }

    private static async Task InBatchesAsync<TRow>(
        GrcDb db, Func<long, IQueryable<TRow>> rowsAfter, Func<TRow, long> idOf, Func<TRow, Task> refold,
        CancellationToken cancellationToken)
    {
        var after = 0L;
        while (await rowsAfter(after).Take(BatchSize).ToListAsync(cancellationToken) is [.., var last] batch)
        {
            await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
            foreach (var row in batch)
            {
                await refold(row);
            }

            await transaction.CommitAsync(cancellationToken);
            after = idOf(last);
        }
    }
}

using Grc.Web.Records;
using Grc.Web.Requirements;

namespace Grc.Web.Data;

/// <summary>
/// Refolds every tenant's records and requirements. It runs before an upgrade's migrations, so it may use only columns
/// that the first migration made.
/// </summary>
internal static class RefoldItems
{
    public static async Task RunAsync(GrcDb db, CancellationToken cancellationToken)
    {
        var (records, requirements) = (db.Records.IgnoreQueryFilters(), db.Requirements.IgnoreQueryFilters());
        await InBatchesAsync(afterId => Refolding.RunBatchAsync(
            records, afterId, row => row.SearchText,
            row => new(row.Id, row.Version, row.SearchText, Record.SearchTextOf(row.Reference, row.Title, row.Description))));
        await InBatchesAsync(afterId => Refolding.RunBatchAsync(
            requirements, afterId, row => row.SearchText,
            row => new(row.Id, row.Version, row.SearchText, Requirement.SearchTextOf(row.CustomId, row.Title, row.Description))));

        // A folded id is unique in its library, so of two that become equal, one stays as it was.
        await InBatchesAsync(afterId => Refolding.RunBatchAsync(
            requirements, afterId, row => row.FoldedId,
            row => new(row.Id, row.Version, row.FoldedId, Requirement.FoldedIdOf(row.CustomId)),
            id => requirements.Where(
                row => !requirements.Any(other => other.LibraryId == row.LibraryId && other.FoldedId == id))));

        async Task InBatchesAsync(Func<long, Task<long?>> runBatch)
        {
            for (long? afterId = 0; afterId is not null;)
            {
                await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
                afterId = await runBatch(afterId.Value);
                await transaction.CommitAsync(cancellationToken);
            }
        }
    }
}

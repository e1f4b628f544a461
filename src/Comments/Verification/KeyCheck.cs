using Comments.Core;

namespace Comments.Verification;

/// <summary>Checks each stored item key against the number derived from it, which is all that the log covers.</summary>
internal static class KeyCheck
{
    private const int BatchSize = 200;

    public static async Task<Finding?> FirstAsync(
        CommentTables tables, Commentables models, CancellationToken cancellationToken)
    {
        try
        {
            return await FirstReadableAsync(tables, models, cancellationToken);
        }
        catch (Exception failure) when (failure is FormatException or ArgumentException && tables.Db.IsSqlite())
        {
            return new(null, "an item’s key is stored in a form that was never written");
        }
    }

    private static async Task<Finding?> FirstReadableAsync(
        CommentTables tables, Commentables models, CancellationToken cancellationToken)
    {
        Finding? first = null;
        foreach (var model in models.All.Where(model => model.KeepsKeys))
        {
            var type = model.Type;
            var keys = tables.Of<StoredKey>().Where(key => key.CommentableType == type).AsNoTracking();
            var wrong = await WrongNumbersAsync(keys, model.KeyType, cancellationToken);
            var sequence = await tables.Log
                .Where(entry => entry.CommentableType == type
                    && (EF.Parameter(wrong).Contains(entry.CommentableId)
                        || !keys.Any(key => key.CommentableId == entry.CommentableId)))
                .MinAsync(entry => (long?)entry.Sequence, cancellationToken);
            first = Finding.Earlier(
                first, sequence is null ? null : new(sequence, "the key of its item is missing or is another item’s"));
        }

        return first;
    }

    private static async Task<List<long>> WrongNumbersAsync(
        IQueryable<StoredKey> keys, Type keyType, CancellationToken cancellationToken)
    {
        List<long> wrong = [];
        var remaining = keys;
        while (await remaining.OrderBy(key => key.CommentableId).Take(BatchSize).ToListAsync(cancellationToken)
            is [.., { CommentableId: var last }] batch)
        {
            // SQLite reads a Guid in any spelling, but finds it in only one. So each row must be found by its own key.
            var (guids, texts) = (batch.ConvertAll(key => key.GuidKey), batch.ConvertAll(key => key.TextKey));
            var found = await remaining
                .Where(key => key.CommentableId <= last && EF.MultipleParameters(guids).Contains(key.GuidKey)
                    && EF.MultipleParameters(texts).Contains(key.TextKey))
                .Select(key => key.CommentableId)
                .ToHashSetAsync(cancellationToken);
            wrong.AddRange(
                from key in batch
                where key.Key?.GetType() != keyType || StoredKey.NumberOf(key.Key) != key.CommentableId
                    || !found.Contains(key.CommentableId)
                select key.CommentableId);
            remaining = keys.Where(key => key.CommentableId > last);
        }

        return wrong;
    }
}

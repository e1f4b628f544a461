using Comments.Core;
using Comments.Threads;

namespace Comments.Redaction;

/// <summary>
/// The redactions whose text may still be in SQLite's files. Each is recorded in the redaction's own transaction, so a
/// process that is killed leaves the work for the next. Only SQLite needs the table, so it is no part of the host's model.
/// </summary>
internal sealed class PendingScrubs(CommentTables tables, WriteQueue queue, SearchIndex index)
{
    private DbContext Db => tables.Db;

    private string Table => $"{Db.Model.FindEntityType(typeof(Comment))!.GetTableName()}_pending_scrubs";

    // AUTOINCREMENT never reuses a number, so finishing an earlier scrub cannot remove a later one.
    public Task AddAsync() => RunAsync($"""
        CREATE TABLE IF NOT EXISTS "{Table}" (id INTEGER PRIMARY KEY AUTOINCREMENT);
        INSERT INTO "{Table}" DEFAULT VALUES;
        """);

    /// <summary>The number of the last that is pending, or null.</summary>
    public async Task<long?> LastAsync(CancellationToken cancellationToken)
    {
        var found = await Db.Database.SqlQuery<string>($"SELECT name FROM sqlite_master WHERE name = {Table}")
            .ToListAsync(cancellationToken);
        var sql = $"SELECT MAX(id) FROM \"{Table}\"";
        return found is [] ? null : (await Db.Database.SqlQueryRaw<long?>(sql).ToListAsync(cancellationToken))[0];
    }

    /// <summary>Rewrites the file and empties its write-ahead log. Returns null, or why that is still pending.</summary>
    public async Task<string?> FinishAsync(CancellationToken cancellationToken)
    {
        if (await LastAsync(cancellationToken) is not { } last)
        {
            return null;
        }

        // Outside the queue, this process's writers can go on while the log waits for its readers.
        var cause = await queue.RunAsync(Db, RewriteAsync, cancellationToken)
            ?? await SqliteScrub.EmptyLogAsync(Db, cancellationToken);
        if (cause is null)
        {
            await queue.RunAsync(Db, () => RunAsync($"DELETE FROM \"{Table}\" WHERE id <= {last}"), cancellationToken);
        }

        return cause;
    }

    private async Task<string?> RewriteAsync()
    {
        await index.DropAsync();
        return await SqliteScrub.RewriteAsync(Db);
    }

    private Task<int> RunAsync(string sql) => Db.Database.ExecuteSqlRawAsync(sql);
}

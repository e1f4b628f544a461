using Comments.Core;
using Comments.Threads;
using Microsoft.Extensions.Logging;

namespace Comments.Redaction;

/// <summary>
/// The redactions whose text may still be in SQLite's files. Each is recorded in the redaction's own transaction, so a
/// process that is killed leaves the work for the next. Only SQLite needs the table, so it is no part of the host's model.
/// </summary>
internal sealed partial class PendingScrubs(
    CommentTables tables, WriteQueue queue, SearchIndex index, ILogger<PendingScrubs> logger) : IJob
{
    private DbContext Db => tables.Db;

    private string Table => $"{Db.Model.FindEntityType(typeof(Comment))!.GetTableName()}_pending_scrubs";

    /// <summary>Finishes a redaction that was interrupted.</summary>
    public async Task RunAsync(CancellationToken stopping)
    {
        if (!Db.IsSqlite() || await LastAsync(stopping) is null)
        {
            return;
        }

        LogStarted();
        if (await FinishAsync(stopping) is { } cause)
        {
            LogUnfinished(cause);
        }
        else
        {
            LogFinished();
        }
    }

    // AUTOINCREMENT never reuses a number, so finishing an earlier scrub cannot remove a later one.
    public Task AddAsync() => ExecuteAsync($"""
        CREATE TABLE IF NOT EXISTS "{Table}" (id INTEGER PRIMARY KEY AUTOINCREMENT);
        INSERT INTO "{Table}" DEFAULT VALUES;
        """);

    /// <summary>The id of the newest pending scrub, or null.</summary>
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

        // The log is emptied outside the queue, so that this process's writers can continue while it waits for readers.
        var cause = await queue.RunAsync(Db, RewriteAsync, cancellationToken)
            ?? await SqliteScrub.EmptyLogAsync(Db, cancellationToken);
        if (cause is null)
        {
            await queue.RunAsync(Db, () => ExecuteAsync($"DELETE FROM \"{Table}\" WHERE id <= {last}"), cancellationToken);
        }

        return cause;
    }

    private async Task<string?> RewriteAsync()
    {
        await index.DropAsync();
        return await SqliteScrub.RewriteAsync(Db);
    }

    private Task<int> ExecuteAsync(string sql) => Db.Database.ExecuteSqlRawAsync(sql);

    [LoggerMessage(LogLevel.Warning, "A redaction was interrupted, so the SQLite file is being rewritten. Writers wait meanwhile.")]
    private partial void LogStarted();

    [LoggerMessage(LogLevel.Information, "The redaction is finished: its text is gone from the SQLite files.")]
    private partial void LogFinished();

    [LoggerMessage(LogLevel.Warning, "Redacted text may remain in the SQLite files: {Reason}. The next try is in an hour.")]
    private partial void LogUnfinished(string reason);
}

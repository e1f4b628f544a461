using System.Data.Common;
using System.Diagnostics;

namespace Shared;

/// <summary>
/// SQLite leaves what was overwritten in free pages, in the unused parts of other pages, and in its write-ahead log.
/// Each step returns null, or why it could not be finished.
/// </summary>
internal static class SqliteScrub
{
    // The rewrite puts the whole file into the log. Another writer may be copying that back, and SQLite does not wait for it.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static async Task<string?> RunAsync(DbContext db) => await RewriteAsync(db) ?? await EmptyLogAsync(db, default);

    public static Task<string?> RewriteAsync(DbContext db) => WithCommandAsync(db, "VACUUM", async command =>
    {
        await command.ExecuteNonQueryAsync();
        return null;
    });

    public static Task<string?> EmptyLogAsync(DbContext db, CancellationToken cancellationToken) =>
        WithCommandAsync(db, "PRAGMA wal_checkpoint(TRUNCATE)", async command =>
        {
            // It answers 1 while somebody else still needs the log.
            for (var waited = Stopwatch.StartNew(); await command.ExecuteScalarAsync(cancellationToken) is not 0L;)
            {
                if (waited.Elapsed > Patience)
                {
                    return "somebody is still reading it";
                }

                await Task.Delay(TimeSpan.FromMilliseconds(200), cancellationToken);
            }

            return null;
        });

    private static async Task<string?> WithCommandAsync(DbContext db, string sql, Func<DbCommand, Task<string?>> run)
    {
        await db.Database.OpenConnectionAsync();
        try
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            (command.CommandText, command.CommandTimeout) = (sql, (int)Patience.TotalSeconds);
            return await run(command);
        }
        catch (DbException failure)
        {
            return failure.Message.TrimEnd('.');
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }
}

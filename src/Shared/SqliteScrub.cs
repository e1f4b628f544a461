using System.Data.Common;

namespace Shared;

/// <summary>
/// SQLite leaves what was overwritten in free pages, in the unused parts of other pages, and in its write-ahead log.
/// </summary>
internal static class SqliteScrub
{
    private const int Attempts = 6;

    /// <summary>Rewrites the file and empties the log. Returns null, or why that could not be finished.</summary>
    public static async Task<string?> RunAsync(DbContext db)
    {
        await db.Database.OpenConnectionAsync();
        try
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            command.CommandText = "VACUUM";
            await command.ExecuteNonQueryAsync();

            // It answers 1 while a reader still needs the old pages, having waited for the connection's busy timeout.
            command.CommandText = "PRAGMA wal_checkpoint(TRUNCATE)";
            for (var attempt = 0; attempt < Attempts; attempt++)
            {
                if (await command.ExecuteScalarAsync() is 0L)
                {
                    return null;
                }

                await Task.Delay(TimeSpan.FromMilliseconds(200));
            }

            return "somebody is still reading it";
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

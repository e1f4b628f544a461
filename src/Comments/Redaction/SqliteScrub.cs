using System.Data.Common;

namespace Comments.Redaction;

/// <summary>
/// SQLite leaves what was overwritten in free pages, in the unused parts of other pages, and in its write-ahead log.
/// </summary>
internal static class SqliteScrub
{
    private const int Attempts = 6;

    public static async Task<bool> RunAsync(DbContext db)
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
                    return true;
                }

                await Task.Delay(TimeSpan.FromMilliseconds(200));
            }

            throw Unfinished("somebody is still reading it");
        }
        catch (DbException failure)
        {
            throw Unfinished(failure.Message.TrimEnd('.'));
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    private static IOException Unfinished(string cause) => new(
        $"The text is gone from the discussion, but may remain in the database's files: {cause}. Redact the comment again.");
}

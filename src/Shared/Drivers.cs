using System.Data.Common;

namespace Shared;

/// <summary>Where SQL Server's driver differs from the others.</summary>
internal static class Drivers
{
    /// <summary>
    /// Runs an update or a delete whose count of rows decides something. A server can be set to count nothing, and each
    /// statement then answers -1.
    /// </summary>
    public static async Task<int> CountedAsync(this DbContext db, Func<Task<int>> write)
    {
        if (db.Database.ProviderName != "Microsoft.EntityFrameworkCore.SqlServer")
        {
            return await write();
        }

        // The setting lasts until the connection goes back to the pool.
        await db.Database.OpenConnectionAsync();
        try
        {
            await db.Database.ExecuteSqlRawAsync("SET NOCOUNT OFF");
            return await write();
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    /// <summary>The driver's exception, which EF may have wrapped.</summary>
    public static Exception? FailureBehind(Exception? failure) =>
        failure is null or DbException || IsPoolTimeout(failure) ? failure : FailureBehind(failure.InnerException);

    /// <summary>Its message is all that tells it from a mistake in the program.</summary>
    public static bool IsPoolTimeout(Exception failure) =>
        failure is InvalidOperationException { InnerException: null }
        && failure.Message.Contains("connection from the pool", StringComparison.Ordinal);
}

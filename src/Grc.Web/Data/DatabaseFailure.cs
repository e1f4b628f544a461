using System.Data.Common;
using System.Security.Authentication;
using Microsoft.Data.SqlClient;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.SqlServer.Storage.Internal;
using Npgsql;
using SQLitePCL;

namespace Grc.Web.Data;

internal static class DatabaseFailure
{
    /// <summary>Whether the database was unreachable or busy, so that the same request may well succeed later.</summary>
    public static bool IsTransient(Exception? failure) => Drivers.FailureBehind(failure) switch
    {
        SqliteException sqlite => sqlite.SqliteErrorCode
            is raw.SQLITE_BUSY or raw.SQLITE_LOCKED or raw.SQLITE_FULL or raw.SQLITE_READONLY or raw.SQLITE_IOERR,
        SqlException sql => sql.Class >= 20 || IsTransientForEf(sql) || sql.Errors.Cast<SqlError>().Any(IsTransient),
        PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => true,
        DbException other => other.IsTransient,
        var poolTimeout => poolTimeout is not null,
    };

    /// <summary>The cause on one line, with the remedy for the one that most first starts on SQL Server meet.</summary>
    public static string Describe(Exception cause) => cause.Message.ReplaceLineEndings(" ")
        + (cause is SqlException
            && (cause.InnerException is AuthenticationException
                || cause.Message.Contains("certificate", StringComparison.Ordinal))
            ? " If its certificate is self-signed, add TrustServerCertificate=true to the connection string."
            : "");

    /// <summary>SQL Server's driver reports a cancelled query as a failure, which would be logged as one.</summary>
    public static async Task CancelledIfAbortedAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (context.RequestAborted.IsCancellationRequested
            && Drivers.FailureBehind(failure) is SqlException)
        {
            throw new OperationCanceledException("The request was aborted.", failure, context.RequestAborted);
        }
    }

    // In addition to EF's list: a time-out, a lock time-out, a suspect, full or read-only database, and Azure SQL's limits.
    private static bool IsTransient(SqlError error) =>
        error.Number is -2 or 926 or 1105 or 1222 or 3906 or 4060 or 9002 or 10928 or 10929 or 49918;

#pragma warning disable EF1001 // The list is not public. The app pins EF's version, and a change would fail the build.
    private static bool IsTransientForEf(SqlException failure) => SqlServerTransientExceptionDetector.ShouldRetryOn(failure);
#pragma warning restore EF1001
}

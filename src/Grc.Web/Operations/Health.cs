using Comments;
using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Options;
using SQLitePCL;

namespace Grc.Web.Operations;

/// <summary><c>/healthz</c> says that the process answers, and <c>/readyz</c> that it can save posts and their files.</summary>
internal static class Health
{
    public const string Alive = "/healthz";
    public const string Ready = "/readyz";

    /// <summary>More than the longest comment takes, with its version, its log entry and its indexes.</summary>
    private const int FreeBytesNeeded = 2_000_000;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);

    public static void AddHealth(this IServiceCollection services) =>
        services.AddSingleton<DatabaseWriteCheck>().AddSingleton<TemporaryFolderCheck>().AddHealthChecks()
            .AddCheck<DatabaseWriteCheck>("database", timeout: Timeout)
            .AddCheck<TemporaryFolderCheck>("temporary folder");

    // Both skip authentication, which needs the database.
    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks(Alive, new() { Predicate = _ => false }).ShortCircuit();
        app.MapHealthChecks(Ready).ShortCircuit();
    }

    private static void RequireFreeSpace(string folder)
    {
        using var probe = TemporaryFile.Create(folder, FreeBytesNeeded);
        probe.Write(new byte[4096]);
    }

    private sealed class TemporaryFolderCheck(IOptions<CommentOptions> comments) : IHealthCheck
    {
        // Anybody may ask, and many probes at once would fill the folder themselves.
        private readonly Lock _probing = new();

        public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            if (comments.Value.Files.MaxCount > 0)
            {
                lock (_probing)
                {
                    RequireFreeSpace(TemporaryFile.Folder);
                }
            }

            return Task.FromResult(HealthCheckResult.Healthy());
        }
    }

    /// <summary>Callers share the check that is under way, because anybody may ask for it.</summary>
    private sealed class DatabaseWriteCheck(IServiceScopeFactory scopes) : IHealthCheck
    {
        private readonly Lock _starting = new();
        private Task _latest = Task.CompletedTask;

        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            Task check;
            lock (_starting)
            {
                if (_latest.IsCompleted)
                {
                    _latest = Task.Run(CheckAsync, CancellationToken.None);
                }

                check = _latest;
            }

            await check.WaitAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }

        private async Task CheckAsync()
        {
            using var deadline = new CancellationTokenSource(Timeout);
            await using var scope = scopes.CreateAsyncScope();
            var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
            if (db is SqliteDb file)
            {
                await CheckFileAsync(file, deadline.Token);
            }
            else
            {
                await CheckServerAsync(db, deadline.Token);
            }
        }

        // A standby or a read-only database still answers reads. This row is one that no request waits for.
        private static Task<int> CheckServerAsync(GrcDb db, CancellationToken cancellationToken) =>
            db.Set<ProtectionKey>().Where(key => key.Number == 1)
                .ExecuteUpdateAsync(set => set.SetProperty(key => key.Xml, key => key.Xml), cancellationToken);

        // Writes a file next to the database, because a write to the database would wait for an import to end.
        private static async Task CheckFileAsync(SqliteDb db, CancellationToken cancellationToken)
        {
            await db.Database.OpenConnectionAsync(cancellationToken);
            await db.Tenants.AnyAsync(cancellationToken);
            if (raw.sqlite3_db_readonly(((SqliteConnection)db.Database.GetDbConnection()).Handle, "main") != 0)
            {
                throw new IOException($"{db.FilePath} is read-only.");
            }

            RequireFreeSpace(Path.GetDirectoryName(db.FilePath)!);
        }
    }
}

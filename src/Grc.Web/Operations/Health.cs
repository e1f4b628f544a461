using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using SQLitePCL;

namespace Grc.Web.Operations;

/// <summary><c>/healthz</c> says that the process answers, and <c>/readyz</c> that its database takes writes.</summary>
internal static class Health
{
    public const string Alive = "/healthz";
    public const string Ready = "/readyz";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static void AddHealth(this IServiceCollection services) =>
        services.AddSingleton<DatabaseTakesWrites>().AddHealthChecks().AddCheck<DatabaseTakesWrites>(
            "database", timeout: Patience);

    // Both skip authentication, which needs the database.
    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks(Alive, new() { Predicate = _ => false }).ShortCircuit();
        app.MapHealthChecks(Ready).ShortCircuit();
    }

    /// <summary>Callers share the check that is under way, because anybody may ask for it.</summary>
    private sealed class DatabaseTakesWrites(IServiceScopeFactory scopes) : IHealthCheck
    {
        /// <summary>More than the longest comment takes, with its version, its log entry and its indexes.</summary>
        private const int RoomNeeded = 2_000_000;

        private readonly Lock _starting = new();
        private Task _latest = Task.CompletedTask;

        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            Task check;
            lock (_starting)
            {
                check = _latest = _latest.IsCompleted ? Task.Run(CheckAsync, CancellationToken.None) : _latest;
            }

            await check.WaitAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }

        private async Task CheckAsync()
        {
            using var deadline = new CancellationTokenSource(Patience);
            await using var scope = scopes.CreateAsyncScope();
            var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
            await (db is SqliteDb file ? CheckFileAsync(file, deadline.Token) : CheckServerAsync(db, deadline.Token));
        }

        // A standby or a read-only database still answers reads. This row is one that no request waits for.
        private static Task<int> CheckServerAsync(GrcDb db, CancellationToken cancellationToken) =>
            db.Set<ProtectionKey>().Where(key => key.Number == 1)
                .ExecuteUpdateAsync(set => set.SetProperty(key => key.Xml, key => key.Xml), cancellationToken);

        // Beside the database and not in it, where the check would have to wait for an import to end.
        private static async Task CheckFileAsync(SqliteDb db, CancellationToken cancellationToken)
        {
            await db.Database.OpenConnectionAsync(cancellationToken);
            await db.Tenants.AnyAsync(cancellationToken);
            if (raw.sqlite3_db_readonly(((SqliteConnection)db.Database.GetDbConnection()).Handle, "main") != 0)
            {
                throw new IOException($"{db.FilePath} is read-only.");
            }

            using var probe = File.OpenHandle(
                $"{db.FilePath}.{Path.GetRandomFileName()}.probe", FileMode.CreateNew, FileAccess.Write,
                options: FileOptions.DeleteOnClose, preallocationSize: RoomNeeded);
            await RandomAccess.WriteAsync(probe, new byte[4096], 0, cancellationToken);
        }
    }
}

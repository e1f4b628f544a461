using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Core;

/// <summary>Converts the current tenant's data from an earlier release, in batches that can resume.</summary>
internal interface ITenantUpgrade
{
    /// <summary>Returns once nothing is left to convert.</summary>
    Task RunAsync(CancellationToken cancellationToken);
}

/// <summary>Keeps requests and jobs from seeing a tenant half converted. It checks once for each tenant and database.</summary>
internal sealed class TenantUpgrades
{
    private readonly ConcurrentDictionary<(string?, string?), bool> _finished = new();

    public async ValueTask FinishAsync(IServiceProvider scope, CancellationToken cancellationToken)
    {
        var tables = scope.GetRequiredService<CommentTables>();
        var tenant = (tables.Db.Database.IsRelational() ? tables.Db.Database.GetConnectionString() : null, tables.TenantId);
        if (_finished.ContainsKey(tenant))
        {
            return;
        }

        foreach (var upgrade in scope.GetServices<ITenantUpgrade>())
        {
            await upgrade.RunAsync(cancellationToken);
        }

        // The host may still roll its transaction back.
        if (tables.Db.Database.CurrentTransaction is null && System.Transactions.Transaction.Current is null)
        {
            _finished[tenant] = true;
        }
    }
}

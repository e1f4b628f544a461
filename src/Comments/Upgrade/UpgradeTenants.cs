using Comments.Core;

namespace Comments.Upgrade;

/// <summary>Converts every tenant soon after the start, so that few requests have to wait for theirs.</summary>
internal sealed class UpgradeTenants(CommentTables tables, JobRunner runner) : IJob
{
    public async Task RunAsync(CancellationToken stopping)
    {
        var unfinished = tables.InEveryTenant<LogHead>().Where(head => head.ConvertedUpTo != long.MaxValue);
        foreach (var tenantId in await unfinished.Select(head => head.TenantId).ToListAsync(stopping))
        {
            // Entering a tenant converts it.
            await runner.InTenantAsync(tenantId, (CommentTables _) => Task.FromResult(true), stopping);
        }
    }
}

using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

/// <summary>Has the log record what each tenant held before it kept records, requirements and members.</summary>
internal static class StartingStates
{
    public static async Task TakeMissingAsync(IServiceProvider root, CancellationToken cancellationToken)
    {
        await using var scope = root.CreateAsyncScope();
        var (db, changes) = (scope.ServiceProvider.GetRequiredService<GrcDb>(), scope.ServiceProvider.GetRequiredService<Changes>());
        var missing = db.Tenants.Where(tenant => !tenant.HasStartingState);
        foreach (var slug in await missing.Select(tenant => tenant.Id).ToListAsync(cancellationToken))
        {
            db.ChangeTracker.Clear();
            db.TenantId = slug;

            // The first change of any kind takes it.
            await using var change = await changes.BeginAsync(null, null, cancellationToken);
            await db.MarkNamesakesAsync();
            await missing.Where(tenant => tenant.Id == slug)
                .ExecuteUpdateAsync(set => set.SetProperty(tenant => tenant.HasStartingState, true), cancellationToken);
            await change.CommitAsync();
        }
    }
}

using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

/// <summary>Has the log record what each tenant held before it kept records, requirements and members.</summary>
internal static partial class StartingStates
{
    public static async Task TakeMissingAsync(IServiceProvider root, CancellationToken cancellationToken)
    {
        await using var scope = root.CreateAsyncScope();
        var services = scope.ServiceProvider;
        var db = services.GetRequiredService<GrcDb>();
        var missing = db.Tenants.Where(tenant => !tenant.HasStartingState).Select(tenant => tenant.Id);
        foreach (var slug in await missing.ToListAsync(cancellationToken))
        {
            db.ChangeTracker.Clear();
            db.TenantId = slug;
            try
            {
                await TakeAsync(db, services.GetRequiredService<Changes>(), cancellationToken);
            }
            catch (Exception failure) when (failure is DbUpdateException or InvalidOperationException or FormatException)
            {
                // One tenant whose rows were tampered with must keep neither the others nor verify from running.
                LogNotTaken(services.GetRequiredService<ILogger<Changes>>(), slug, failure.GetBaseException().Message);
            }
        }
    }

    private static async Task TakeAsync(GrcDb db, Changes changes, CancellationToken cancellationToken)
    {
        // The first change of any kind takes it.
        await using var change = await changes.BeginAsync(null, null, cancellationToken);
        await db.MarkNamesakesAsync();
        await db.Tenants.Where(tenant => tenant.Id == db.TenantId)
            .ExecuteUpdateAsync(set => set.SetProperty(tenant => tenant.HasStartingState, true), cancellationToken);
        await change.CommitAsync();
    }

    [LoggerMessage(LogLevel.Error, "The log of {Tenant} got no starting state, so run verify on it: {Reason}")]
    private static partial void LogNotTaken(ILogger logger, string tenant, string reason);
}

using Grc.Web.Data;
using Grc.Web.Hosting;

namespace Grc.Web.Operations;

/// <summary>A database can come from a machine with newer or fuller time zone data than this one has.</summary>
internal static class TimeZoneCheck
{
    public static async Task RequireTenantsZonesAsync(IServiceProvider services, CancellationToken cancellationToken)
    {
        await using var scope = services.CreateAsyncScope();
        var tenants = await scope.ServiceProvider.GetRequiredService<GrcDb>().Tenants
            .Where(tenant => tenant.TimeZone != null).Select(tenant => new { tenant.Id, tenant.TimeZone })
            .ToListAsync(cancellationToken);
        if (tenants.Find(tenant => !TimeZoneInfo.TryFindSystemTimeZoneById(tenant.TimeZone!, out _)) is { } lacking)
        {
            throw new CommandFailedException(
                $"This machine's time zone data lacks {lacking.TimeZone}, which the tenant \"{lacking.Id}\" uses. "
                + "Update the tzdata package, or install tzdata-legacy for a zone's former name.");
        }
    }
}

using Grc.Web.Data;

namespace Grc.Web.Tenancy;

/// <summary>What every page may need of a tenant. A guest must be shown none of its firms but their own.</summary>
internal sealed record Workspace(TimeZoneInfo Zone, DateOnly Today, List<Firm> Firms)
{
    public static Workspace Of(string? zoneId, IEnumerable<Firm> firms, TimeProvider clock)
    {
        var zone = zoneId is null ? TimeZoneInfo.Utc : TimeZoneInfo.FindSystemTimeZoneById(zoneId);
        var today = DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(clock.GetUtcNow(), zone).DateTime);
        return new(zone, today, [.. firms.OrderBy(firm => firm.Name, StringComparer.InvariantCultureIgnoreCase)]);
    }

    /// <summary>For work without a sign-in cookie, whose query would have loaded it.</summary>
    public static async Task<Workspace> LoadAsync(GrcDb db, TimeProvider clock, CancellationToken cancellationToken) => Of(
        await db.Tenants.Where(tenant => tenant.Id == db.TenantId).Select(tenant => tenant.TimeZone)
            .SingleOrDefaultAsync(cancellationToken),
        await db.Firms.AsNoTracking().ToListAsync(cancellationToken),
        clock);

    public Firm? Firm(string? key) => Firms.Find(firm => firm.Key == key);

    /// <summary>Whether a firm has access today. True for null, the firm of every member except guests.</summary>
    public bool Admits(string? firmKey) => firmKey is null || Firm(firmKey)?.IsActiveOn(Today) == true;
}

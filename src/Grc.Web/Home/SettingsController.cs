using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Home;

[Route(TenantRoute.Prefix + "/settings")]
[AdminsOnly]
internal sealed class SettingsController(GrcDb db) : TenantController
{
    private const string Page = "Settings";

    /// <summary>By their IANA names, which every system knows, so that a database can move between them.</summary>
    public static IEnumerable<string> Zones => TimeZoneInfo.GetSystemTimeZones()
        .Select(zone => zone.HasIanaId || !TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out var name) ? zone.Id : name)
        .Order(StringComparer.Ordinal).Prepend(TimeZoneInfo.Utc.Id).Distinct();

    [HttpGet]
    public IActionResult Show() => View(Page);

    [HttpPost]
    public async Task<IActionResult> Save(string? timeZone, CancellationToken cancellationToken)
    {
        if (!Zones.Contains(timeZone) && timeZone != Me.Workspace.Zone.Id)
        {
            ModelState.AddModelError(FormProblems.WholeForm, "Choose one of the time zones listed, such as Europe/Berlin.");
            return View(Page).WithStatus();
        }

        await using var change = await Changes.BeginAsync(null, null, cancellationToken);
        var tenant = await db.Tenants.SingleAsync(one => one.Id == Me.TenantId, cancellationToken);
        if ((tenant.TimeZone ?? TimeZoneInfo.Utc.Id) != timeZone)
        {
            tenant.TimeZone = timeZone;
            await change.CommitAsync(new("time_zone_changed", $"set the time zone to {timeZone}", IsForAdmins: true), null);
        }

        return Done("settings", "The time zone is saved.");
    }
}

using Grc.Web.Accounts;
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
    public async Task<IActionResult> Show(CancellationToken cancellationToken) =>
        View(Page, SettingsForm.Of(await TenantAsync(cancellationToken)));

    [HttpPost]
    public async Task<IActionResult> Save(SettingsForm form, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(null, null, cancellationToken);
        var tenant = await TenantAsync(cancellationToken);
        var saved = SettingsForm.Of(tenant);
        form.Name ??= saved.Name;
        form.TimeZone ??= saved.TimeZone;
        var isMerged = form.Baseline is null || form.TryMerge(saved, this);
        ModelState.Check(nameof(form.Name), DisplayName.ProblemWith(form.Name, Tenant.MaxNameLength));
        if (!Zones.Append(saved.TimeZone).Contains(form.TimeZone))
        {
            ModelState.AddModelError(FormProblems.WholeForm, "Choose one of the time zones listed, such as Europe/Berlin.");
        }

        if (!ModelState.IsValid)
        {
            return View(Page, form).WithStatus();
        }

        if (!isMerged)
        {
            return View(Page, form).WithStatus(StatusCodes.Status409Conflict);
        }

        if (form.Name != saved.Name)
        {
            tenant.Name = form.Name!;
            await change.LogAsync(
                new("workspace_renamed", $"renamed the workspace {saved.Name} to {form.Name}", IsForAdmins: true), null);
        }

        if (form.TimeZone != saved.TimeZone)
        {
            tenant.TimeZone = form.TimeZone;
            await change.LogAsync(new("time_zone_changed", $"set the time zone to {form.TimeZone}", IsForAdmins: true), null);
        }

        await change.CommitAsync();
        return Done("settings", "The settings are saved.");
    }

    private Task<Tenant> TenantAsync(CancellationToken cancellationToken) =>
        db.Tenants.SingleAsync(tenant => tenant.Id == Me.TenantId, cancellationToken);
}

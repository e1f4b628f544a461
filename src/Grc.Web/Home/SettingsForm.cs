using Grc.Web.Editing;
using Grc.Web.Tenancy;

namespace Grc.Web.Home;

/// <summary>A field that is not posted is null, and stays as it is.</summary>
internal sealed class SettingsForm : EditForm<SettingsForm>
{
    public string? Name { get; set => field = TypedText.Line(value); }

    public string? TimeZone { get; set; }

    protected override IEnumerable<EditField<SettingsForm>> Fields =>
    [
        new("name", "Name", form => form.Name!, (from, to) => to.Name = from.Name),
        new("timeZone", "Time zone", form => form.TimeZone!, (from, to) => to.TimeZone = from.TimeZone),
    ];

    public static SettingsForm Of(Tenant tenant) =>
        new SettingsForm { Name = tenant.Name, TimeZone = tenant.TimeZone ?? TimeZoneInfo.Utc.Id }.AsBaseline();
}

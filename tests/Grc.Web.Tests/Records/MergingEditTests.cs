using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Grc.Web.Members;

namespace Grc.Web.Tests.Records;

public class MergingEditTests(SharedApp app) : IClassFixture<SharedApp>
{
    public static TheoryData<string, string, string, string> Forms => new()
    {
        { "record", "title", "description", "Their text" },
        { "record", "description", "kind", "risk" },
        { "requirement", "title", "description", "Their text" },
        { "requirement", "description", "parent", "A" },
        { "firm", "name", "endsOn", "2020-01-01" },
        { "settings", "name", "timeZone", "Europe/Berlin" },
    };

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task Changes_to_different_fields_are_both_kept(string form, string mine, string theirs, string value)
    {
        var (admin, url) = await OpenAsync(form);
        var opened = await admin.PageAsync(url);
        (await SubmitAsync(admin, url, opened, (theirs, value))).Location();

        (await SubmitAsync(admin, url, opened, (mine, "Mine"))).Location();

        var saved = ValuesIn(await admin.PageAsync(url));
        Assert.Equal(("Mine", value), (saved[mine], saved[theirs]));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task A_conflict_shows_both_and_saving_again_keeps_their_other_changes(
        string form, string mine, string theirs, string value)
    {
        var (admin, url) = await OpenAsync(form);
        var opened = await admin.PageAsync(url);
        (await SubmitAsync(admin, url, opened, (mine, "Theirs"), (theirs, value))).Location();

        var conflict = await SubmitAsync(admin, url, opened, (mine, "Mine")).RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(["Theirs"], conflict.Texts(".saved-values dd"));
        Assert.Equal(("Mine", value), (ValuesIn(conflict)[mine], ValuesIn(conflict)[theirs]));
        Assert.Equal("Theirs", ValuesIn(await admin.PageAsync(url))[mine]);
        (await SubmitAsync(admin, url, conflict)).Location();
        var saved = ValuesIn(await admin.PageAsync(url));
        Assert.Equal(("Mine", value), (saved[mine], saved[theirs]));
    }

    [Fact]
    public async Task A_form_that_is_refused_for_a_slip_still_shows_the_conflict()
    {
        var (admin, url) = await OpenAsync("record");
        var opened = await admin.PageAsync(url);
        await SubmitAsync(admin, url, opened, ("title", "Theirs"));

        var slip = await SubmitAsync(admin, url, opened, ("title", "Mine"), ("reference", "")).RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Equal(["Theirs"], slip.Texts(".saved-values dd"));
    }

    [Fact]
    public async Task A_form_that_an_error_page_hands_back_still_merges()
    {
        var (admin, url) = await OpenAsync("record");
        var opened = await admin.PageAsync(url);
        await SubmitAsync(admin, url, opened, ("description", "Theirs"));
        var typed = new Dictionary<string, string>(ValuesIn(opened)) { ["title"] = "Mine" };

        var error = await (await admin.Client.PostAsync(url, new FormUrlEncodedContent(typed))).HtmlAsync();
        (await SubmitAsync(admin, url, error)).Location();

        Assert.Equal(["POL-1", "Mine", "About Access policy."], error.Texts("textarea"));
        var saved = ValuesIn(await admin.PageAsync(url));
        Assert.Equal(("Mine", "Theirs"), (saved["title"], saved["description"]));
    }

    [Fact]
    public async Task A_stale_form_neither_brings_back_a_withdrawn_requirement_nor_drops_a_new_contact()
    {
        var team = await app.NewTeamAsync();
        var requirement = $"{team.Root}/requirements/{(await team.AddLibraryAsync("A"))["A"].Id}/edit";
        await team.AddGuestAsync("north");
        var firm = $"{team.Root}/firms/north/edit";
        var (staleRequirement, staleFirm) = (await team.Admin.PageAsync(requirement), await team.Admin.PageAsync(firm));
        await SubmitAsync(team.Admin, requirement, staleRequirement, ("withdrawn", "true"));
        await SubmitAsync(team.Admin, firm, staleFirm, ("contacts", $"{team.Analyst.MemberId}"));

        (await SubmitAsync(team.Admin, requirement, staleRequirement, ("title", "Mine"))).Location();
        (await SubmitAsync(team.Admin, firm, staleFirm, ("name", "Mine"))).Location();
        var conflict = await SubmitAsync(team.Admin, firm, staleFirm, ("contacts", $"{team.Colleague.MemberId}"))
            .RefusedAsync(HttpStatusCode.Conflict);

        Assert.True(await team.InDbAsync(db => db.Requirements.Select(row => row.IsWithdrawn).SingleAsync()));
        Assert.Equal(team.Analyst.MemberId, (await team.InDbAsync(db => db.Set<FirmContact>().SingleAsync())).MemberId);
        Assert.Equal(["@analyst"], conflict.Texts(".saved-values dd"));
    }

    /// <summary>What a browser would post.</summary>
    private static Dictionary<string, string> ValuesIn(IDocument page) => page.QuerySelectorAll("main form [name]")
        .Where(field => field is not IHtmlInputElement { Type: "checkbox", IsChecked: false })
        .Where(field => !field.GetAttribute("name")!.StartsWith("__", StringComparison.Ordinal))
        .ToDictionary(field => field.GetAttribute("name")!, field => field switch
        {
            IHtmlSelectElement select => select.Value ?? "",
            IHtmlTextAreaElement text => text.Value,
            _ => field.GetAttribute("value") ?? "",
        });

    private static Task<HttpResponseMessage> SubmitAsync(
        Person who, string url, IDocument page, params (string Name, string Value)[] changes) =>
        who.PostAsync(url, [
            .. changes.Concat(ValuesIn(page).Select(field => (Name: field.Key, field.Value)))
                .DistinctBy(field => field.Name).Select(field => (field.Name, (object?)field.Value)),
        ]);

    private async Task<(Person Admin, string Url)> OpenAsync(string form)
    {
        var team = await app.NewTeamAsync();
        if (form == "firm")
        {
            await team.AddGuestAsync("north");
        }

        var path = form switch
        {
            "record" => $"records/{await team.AddRecordAsync()}/edit",
            "requirement" => $"requirements/{(await team.AddLibraryAsync("A", "B"))["B"].Id}/edit",
            "firm" => "firms/north/edit",
            _ => form,
        };
        return (team.Admin, $"{team.Root}/{path}");
    }
}

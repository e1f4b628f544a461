namespace Grc.Web.BrowserTests.Records;

public class FormDraftTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task A_new_records_draft_survives_a_reload_and_a_refusal_and_goes_once_it_is_saved()
    {
        var team = await App.NewTeamAsync();
        await team.AddRecordAsync();
        var url = $"{team.Root}/records/new";
        var page = await OpenAsync(team.Analyst, url);
        await FillAsync(page, "Reference", "POL-1");
        await FillAsync(page, "Title", "Flood");
        await page.Locator("#kind").SelectOptionAsync("risk");
        await page.Locator("#description").FillAsync("\nTwo\n  lines");

        await page.ReloadAsync();
        await Expect(Notice(page)).ToBeVisibleAsync();
        await AssertAccessibleAsync(page);
        await PressAsync(page, "Create record");
        await Expect(page.Locator("#reference-note")).ToContainTextAsync("already has this reference");
        await page.WaitForLoadStateAsync();
        await FillAsync(page, "Reference", "RSK-1");
        await page.GotoAsync(url);

        await Expect(page.Locator("#reference")).ToHaveValueAsync("RSK-1");
        await Expect(page.Locator("#kind")).ToHaveValueAsync("risk");
        await Expect(page.Locator("#description")).ToHaveValueAsync("\nTwo\n  lines");
        await SaveAsync(page, "Create record", "Flood");
        await page.GotoAsync(url);
        await Expect(page.Locator("#title")).ToHaveValueAsync("");
    }

    [SkippableFact]
    public async Task A_restored_draft_shows_a_colleagues_other_changes_and_asks_before_it_replaces_one()
    {
        var record = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(record.Team.Analyst, $"{record.Team.Root}/records/{record.Id}/edit");
        await FillAsync(page, "Title", "Mine");
        await record.EditRecordAsync(record.Team.Colleague, "Theirs", "Their description");

        await page.ReloadAsync();
        await page.ReloadAsync();

        await Expect(page.Locator("[data-draft-conflict]")).ToBeVisibleAsync();
        await Expect(page.Locator("#description")).ToHaveValueAsync("Their description");
        await PressAsync(page, "Save");
        await Expect(page.Locator(".saved-values dd")).ToHaveTextAsync(["Theirs"]);
        await page.WaitForLoadStateAsync();
        await SaveAsync(page, "Save", "Mine");
        await Expect(page.Locator("main")).ToContainTextAsync("Their description");
    }

    [SkippableFact]
    public async Task A_requirements_draft_belongs_to_its_form_and_goes_when_it_is_discarded()
    {
        var team = await App.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "B");
        var url = $"{team.Root}/requirements/{library["A"].Id}/edit";
        var page = await OpenAsync(team.Admin, url);
        await page.Locator("#title").FillAsync("Mine");
        await page.Locator("[name=withdrawn]").CheckAsync();

        await page.GotoAsync($"{team.Root}/requirements/{library["B"].Id}/edit");
        await Expect(page.Locator("#title")).ToHaveValueAsync("Title of B");
        await page.GotoAsync(url);
        await Expect(page.Locator("#title")).ToHaveValueAsync("Mine");
        await Expect(page.Locator("[name=withdrawn]")).ToBeCheckedAsync();
        await PressAsync(page, "Discard changes");

        await Expect(page.Locator("#title")).ToHaveValueAsync("Title of A");
        await Expect(Notice(page)).ToBeHiddenAsync();
    }

    [SkippableFact]
    public async Task Each_tab_keeps_its_own_draft_which_nobody_else_is_shown_and_signing_out_clears()
    {
        var team = await App.NewTeamAsync();
        var url = $"{team.Root}/records/new";
        var first = await OpenAsync(team.Analyst, url);
        var second = await first.Context.NewPageAsync();
        await second.GotoAsync(url);
        await FillAsync(first, "Title", "First");
        await FillAsync(second, "Title", "Second");

        await first.ReloadAsync();
        await second.ReloadAsync();
        await Expect(first.Locator("#title")).ToHaveValueAsync("First");
        await Expect(second.Locator("#title")).ToHaveValueAsync("Second");

        await first.Context.ClearCookiesAsync();
        await first.ReloadAsync();
        await SignInAsync(first, team.Colleague.Email, Person.Password);
        await Expect(first.Locator("#title")).ToHaveValueAsync("");

        // Over plain HTTP a browser ignores Clear-Site-Data, so the server's answer must not be what clears them.
        await first.RouteAsync("**/account/logout", route => route.FulfillAsync(new() { Status = 204 }));
        await PressAsync(first, team.Colleague.Name);
        await PressAsync(first, "Sign out");
        Assert.Equal(0, await first.EvaluateAsync<int>("localStorage.length"));
    }

    private static ILocator Notice(IPage page) => page.Locator("[data-draft]");

    private static async Task SaveAsync(IPage page, string button, string heading)
    {
        await PressAsync(page, button);
        await Expect(page.Locator("h1")).ToHaveTextAsync(heading);
        await page.WaitForLoadStateAsync();
    }
}

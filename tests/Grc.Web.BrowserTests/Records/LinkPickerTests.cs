namespace Grc.Web.BrowserTests.Records;

public class LinkPickerTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Requirements_are_linked_by_branch_or_alone_with_or_without_script(bool script)
    {
        var (_, page) = await OpenPickerAsync(script);

        await Button(page, "Link A").ClickAsync();
        await Expect(page.Locator("#state-all .badge")).ToHaveTextAsync("3 of 4 linked");
        await Button(page, "Unlink all").ClickAsync();
        await Expect(page.Locator("#state-all .badge")).ToHaveTextAsync("0 of 4 linked");
        await Button(page, "Undo").ClickAsync();
        await Expect(page.Locator("#state-all .badge")).ToHaveTextAsync("3 of 4 linked");
        await page.GetByLabel("Include the requirements under it").UncheckAsync();
        await page.GetByLabel("Under A", new() { Exact = true }).ClickAsync();
        await Button(page, "Unlink A.1").ClickAsync();

        await Expect(Button(page, "Link A.1")).ToBeVisibleAsync();
        await Expect(page.GetByLabel("Include the requirements under it")).Not.ToBeCheckedAsync();
        await PressAsync(page, "Done");
        await Expect(page.Locator("#linked .reference")).ToHaveTextAsync(["A", "A.1.1"]);
    }

    [SkippableFact]
    public async Task A_change_by_keyboard_keeps_the_focus_and_is_announced()
    {
        var (_, page) = await OpenPickerAsync();

        await page.GetByLabel("Include the requirements under it").PressAsync("Enter");
        await Button(page, "Link B").PressAsync("Enter");

        await Expect(Status(page)).ToHaveTextAsync("Linked 1 requirement.");
        await Expect(Button(page, "Unlink B")).ToBeFocusedAsync();
        await Expect(page.Locator("#state-all .badge")).ToHaveTextAsync("1 of 4 linked");
        await AssertAccessibleAsync(page);
    }

    [SkippableFact]
    public async Task A_change_that_fails_says_so_and_is_not_shown_as_made()
    {
        var (team, page) = await OpenPickerAsync();

        await page.Context.SetOfflineAsync(true);
        await Button(page, "Link B").ClickAsync();
        await Expect(Status(page)).ToContainTextAsync("Not saved. The server cannot be reached.");
        await page.Context.SetOfflineAsync(false);
        await page.Context.ClearCookiesAsync();
        await Button(page, "Link B").ClickAsync();

        await Expect(Status(page)).ToContainTextAsync("Not saved. You are signed out.");
        await Expect(Button(page, "Link B")).ToBeVisibleAsync();
        Assert.Equal(0, await team.InDbAsync(db => db.RecordLinks.CountAsync()));
    }

    [SkippableFact]
    public async Task Done_waits_for_changes_that_are_not_saved_yet()
    {
        var (_, page) = await OpenPickerAsync();
        var network = new TaskCompletionSource();
        await page.RouteAsync("**/links?*", async route =>
        {
            await network.Task;
            await route.ContinueAsync();
        });

        await PressAsync(page, "Link A");
        await PressAsync(page, "Link B");
        await PressAsync(page, "Done");
        network.SetResult();

        await Expect(page.Locator("#linked .reference")).ToHaveTextAsync(["A", "A.1", "A.1.1", "B"]);
    }

    [SkippableFact]
    public async Task A_search_waits_for_them_too()
    {
        var (team, page) = await OpenPickerAsync();
        var network = new TaskCompletionSource();
        await page.RouteAsync("**/links?*", async route =>
        {
            await (route.Request.Method == "POST" ? network.Task : Task.CompletedTask);
            await route.ContinueAsync();
        });

        await PressAsync(page, "Link A");
        await PressAsync(page, "Link B");
        await page.Locator(".search [type=search]").FillAsync("B");
        await page.Keyboard.PressAsync("Enter");
        network.SetResult();

        await page.WaitForURLAsync("**/links?*q=B*");
        Assert.Equal(4, await team.InDbAsync(db => db.RecordLinks.CountAsync()));
    }

    private static ILocator Status(IPage page) => page.Locator("main").GetByRole(AriaRole.Status);

    private static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private async Task<(Team, IPage)> OpenPickerAsync(bool script = true)
    {
        var team = await App.NewTeamAsync();
        await team.AddLibraryAsync("A", "A.1", "A.1.1", "B");
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}/links";
        return (team, await OpenAsync(team.Analyst, url, new() { JavaScriptEnabled = script }));
    }
}

namespace Grc.Web.BrowserTests.Records;

public class RecordPagesTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task An_admin_goes_from_nothing_to_a_restricted_record_on_accessible_pages()
    {
        var team = await App.NewTeamAsync();
        var page = await OpenAsync(team.Admin, $"{team.Root}/records");
        async Task FollowAsync(string name, string nextHeading)
        {
            await AssertAccessibleAsync(page);
            await page.Locator("main :is(a, button)").GetByText(name, new() { Exact = true }).First.ClickAsync();
            await Expect(page.Locator("h1")).ToHaveTextAsync(nextHeading);
        }

        await FollowAsync("Create the first record", "New record");
        await page.GetByLabel("Reference").FillAsync("POL-1");
        await page.GetByLabel("Title").FillAsync(" ");
        await PressAsync(page, "Create record");
        await Expect(page.GetByLabel("Title")).ToBeFocusedAsync();
        await page.GetByLabel("Title").FillAsync("Access policy");
        await FollowAsync("Create record", "Access policy");
        await FollowAsync("Change access", "Who can see POL-1");
        await Expect(page.GetByLabel("Ana Lyst")).ToBeHiddenAsync();
        await page.GetByLabel("Only admins").CheckAsync();
        await page.GetByLabel("Ana Lyst").CheckAsync();
        await FollowAsync("Save", "Access policy");
        await Expect(page.Locator("#audience li bdi")).ToHaveTextAsync(["Ada Admin", "Ana Lyst"]);
        await FollowAsync("Link requirements", "No libraries yet");
        await AssertAccessibleAsync(page);

        await page.GotoAsync($"{team.Root}/libraries");
        await FollowAsync("New library", "New library");
        await page.GetByLabel("Name").FillAsync("House rules");
        await FollowAsync("Create library", "House rules");
        await FollowAsync("Add the first one", "Add requirement");
        await page.GetByLabel("Id", new() { Exact = true }).FillAsync("HR-1");
        await FollowAsync("Add requirement", "HR-1");
        await FollowAsync("Add requirement", "Add requirement");
        await Expect(page.GetByLabel("Parent")).ToHaveValueAsync("HR-1");
    }

    [SkippableFact]
    public async Task A_long_description_leaves_the_tabs_in_sight()
    {
        var team = await App.NewTeamAsync();
        var url = $"{team.Root}/requirements/{(await team.AddLibraryAsync("A"))["A"].Id}";
        var description = string.Join('\n', Enumerable.Range(1, 80).Select(number => $"{number}. Lock up."));
        await team.Admin.PostAsync($"{url}/edit", ("customId", "A"), ("description", description), ("seen", 1));

        var page = await OpenAsync(team.Analyst, url);

        await Expect(page.GetByLabel("Description")).ToContainTextAsync("80. Lock up.");
        await Expect(page.Locator(".tabs")).ToBeInViewportAsync();
        await AssertAccessibleAsync(page);
    }

    [SkippableFact]
    public async Task Long_texts_deep_trees_and_conflicts_stay_accessible_on_a_phone()
    {
        var team = await App.NewTeamAsync();
        var ids = Enumerable.Range(0, 32).Select(depth => new string('W', 100) + new string('.', depth)).ToArray();
        var library = await team.AddLibraryAsync(ids);
        var (top, deepest) = (library[ids[0]], library[ids[^1]]);
        var record = await team.AddRecordAsync(new string('W', 50), new string('W', 300), top.Id, deepest.Id);
        await team.RestrictRequirementAsync(top.Id, team.Analyst);
        var page = await OpenAsync(team.Admin, $"{team.Root}/records");

        foreach (var path in new[]
        {
            "records", $"records/{record}", $"records/{record}/links?q=w", "libraries", $"libraries/{top.LibraryId}?q=w",
            $"requirements/{top.Id}", $"requirements/{deepest.Id}", $"requirements/{deepest.Id}/access",
            $"records/{record}/edit",
        })
        {
            Assert.True((await page.GotoAsync($"{team.Root}/{path}"))!.Ok);
            await AssertAccessibleAsync(page);
        }

        await team.Analyst.PostAsync(
            $"{team.Root}/records/{record}/edit", ("reference", "POL-1"), ("title", "Theirs"), ("version", 1));
        await FillAsync(page, "Title", "Mine");
        await PressAsync(page, "Save");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Theirs");
        await AssertAccessibleAsync(page);
    }
}

namespace Grc.Web.BrowserTests.Records;

public class BeneathChoiceTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_choice_outlasts_a_search_a_reload_and_a_link_to_another_branch(bool script)
    {
        var team = await App.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "A.1.1", "B");
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}/links?under={library["A"].Id}";
        var page = await OpenAsync(team.Analyst, url, new() { JavaScriptEnabled = script });
        var choice = page.GetByLabel("Include the requirements under it");

        await choice.UncheckAsync();
        if (!script)
        {
            // Without script the server learns of the choice with the first change.
            await PressAsync(page, "Link A.1");
        }

        await PressAsync(page, "Test baseline");
        await page.LoadedAsync(@"links\?(?!.*under=)");
        await page.GetByLabel("Search requirements").FillAsync("Title of A");
        await PressAsync(page, "Show");
        await page.LoadedAsync("q=Title");
        await page.ReloadAsync();

        await Expect(choice).Not.ToBeCheckedAsync();
        await PressAsync(page, "Link A");
        await Expect(page.Locator("#state-all .badge")).ToContainTextAsync(script ? "1 of" : "2 of");
    }
}

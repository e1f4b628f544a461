namespace Grc.Web.BrowserTests.Discussion;

/// <summary>How many requests a person waits for.</summary>
public class RoundTripTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task A_page_takes_two_scripts_and_two_style_sheets_and_each_change_takes_one_request()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Admin, "/account");
        var requests = Watch(page);
        await page.GotoAsync(talk.Url("status=closed"));
        Assert.Equal(["comments.css", "comments.js", "site.css", "site.js"], requests.Where(name => name.Contains('.')).Order());
        requests.Clear();

        await page.NewBox().FillAsync("First");
        await page.Button("Post").ClickAsync();
        await page.Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Second");
        await page.Button("Post").ClickAsync();
        await page.Locator(".cm-card", new() { HasText = "Second" }).And(page.Locator(".cm-highlight[data-depth='1']")).ChooseAsync("Edit");
        await page.InlineBox().FillAsync("Edited");
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".cm-edited")).ToBeVisibleAsync();
        await PressAsync(page, "Assign");
        await page.Locator("#cm-inline [name=due]").FillAsync("2099-01-31");
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".cm-due")).ToBeVisibleAsync();
        await page.Button("Close").ClickAsync();

        await Expect(page.Locator(".cm-filters a")).ToHaveTextAsync(["All 1", "Open 0", "Closed 1"]);
        await Expect(page.Locator(".cm-card > .cm-body")).ToHaveTextAsync(["First", "Edited"]);
        await Expect(page.Filter("Closed")).ToHaveAttributeAsync("href", talk.Url("status=closed"));
        Assert.Equal(App.Address + talk.Url(), page.Url);
        Assert.Equal(["comments", "replies", "edit", "assign", "close"], requests);
    }

    [SkippableTheory]
    [InlineData(".tabs a:has-text('Comments')", "?tab=activity")]
    [InlineData("#cm-filter-Open", "?tab=comments&status=closed")]
    public async Task Resting_on_a_link_fetches_its_page_and_marks_nothing_and_the_click_then_waits_for_nothing(string link, string from)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var (reader, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Admin, "For @analyst"));
        var page = await OpenAsync(reader, $"{talk.Team.Root}/records/{talk.Id}{from}").ReadyAsync();
        await page.Context.ClearCookiesAsync(new() { Name = "comments" });
        var requests = Watch(page);

        await page.RunAndWaitForRequestFinishedAsync(() => page.HoverAsync(link), new() { Predicate = request => request.Url.Contains("/records/") });
        Assert.Equal([id], Talk.Ids(await reader.PageAsync($"{talk.Comments}?unread=true"), ".cm-thread"));
        await page.ClickAsync(link);

        await Expect(page.Card(id).Locator(".cm-count")).ToHaveTextAsync("New");
        Assert.Equal([$"{talk.Id}"], requests);
        Assert.Equal(App.Address + talk.Url(), page.Url);
        await page.AssertNotReloadedAsync();
    }

    [SkippableFact]
    public async Task Tabs_change_in_place_with_their_drafts_and_Back_leads_through_tabs_and_filters()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Admin);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("Kept");
        await page.Filter("Closed").ClickAsync();
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();

        await PressAsync(page, "Details");
        await Expect(page.GetByText("About Access policy.")).ToBeVisibleAsync();
        await page.AssertNotReloadedAsync();

        await page.EvaluateAsync("history.back()");
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
        await Expect(page.NewBox()).ToHaveValueAsync("Kept");
    }

    /// <summary>The last part of each path that is asked for, without fingerprints and what the page asks in the background.</summary>
    private static List<string> Watch(IPage page)
    {
        List<string> names = [];
        page.Request += (_, request) =>
        {
            var parts = new Uri(request.Url).Segments[^1].Split('.');
            if (parts[0] is not ("updates" or "related" or "people" or "seen" or "icon"))
            {
                names.Add(parts.Length == 1 ? parts[0] : $"{parts[0]}.{parts[^1]}");
            }
        };
        return names;
    }
}

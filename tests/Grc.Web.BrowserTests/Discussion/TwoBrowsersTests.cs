namespace Grc.Web.BrowserTests.Discussion;

public class TwoBrowsersTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task A_mention_picked_by_keyboard_in_one_browser_shows_as_an_update_and_in_the_inbox_of_the_other()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ana = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var col = await OpenAsync(talk.Team.Colleague, talk.Url()).ReadyAsync();

        await ana.NewBox().PressSequentiallyAsync("@nobody, ask @");
        await Expect(ana.Locator(".cm-people:visible [role=option]")).ToHaveTextAsync(
            ["Ada Admin @admin", "Ana Lyst @analyst", "Col League @colleague"]);
        await AssertAccessibleAsync(ana);
        await ana.Keyboard.PressAsync("ArrowUp");
        await ana.Keyboard.PressAsync("Enter");
        await ana.Keyboard.TypeAsync("at help@a");
        await Expect(ana.NewBox()).ToHaveValueAsync("@nobody, ask @colleague at help@a");
        await Expect(ana.GetByRole(AriaRole.Listbox)).ToBeHiddenAsync();
        await ana.Button("Post").ClickAsync();
        await Expect(ana.Locator(".cm-card .cm-notice")).ToContainTextAsync("Not notified: @nobody.");

        await col.Button("1 update").ClickAsync();
        await Expect(col.Locator(".cm-mention")).ToHaveTextAsync("@Col League");
        await col.GetByRole(AriaRole.Link, new() { Name = "Inbox 1 unread" }).ClickAsync();
        await Expect(col.Button("Mark as read")).ToBeVisibleAsync();
        await AssertAccessibleAsync(col);
        await col.GetByText("mentioned you on").ClickAsync();
        await Expect(col.Locator(".cm-highlight")).ToBeVisibleAsync();
        await Expect(col.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox");

        await col.Button("Reply").ClickAsync();
        await col.InlineBox().FillAsync("On it");
        await col.Button("Post").ClickAsync();
        await ana.Button("1 update").ClickAsync();
        await Expect(ana.GetByText("On it")).ToBeVisibleAsync();
        await ana.AssertNotReloadedAsync();
    }

    [SkippableFact]
    public async Task Loading_updates_leaves_a_draft_its_caret_and_its_place_on_screen_even_if_its_thread_has_left_the_page()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(15);
        var page = await OpenAsync(talk.Team.Colleague, talk.Url()).ReadyAsync();
        await page.Card(ids[1]).Button("Reply").ClickAsync();
        await page.Keyboard.TypeAsync("Half a");
        var top = await page.InlineBox().TopAsync();
        await talk.PostAsync(talk.Team.Admin, "News");
        await talk.PostAsync(talk.Team.Admin, "More news");

        await page.Button("2 updates").ClickAsync();

        await Expect(page.GetByText("More news")).ToBeAttachedAsync();
        await Expect(page.Button("2 updates")).ToBeHiddenAsync();
        Assert.Equal(top, await page.InlineBox().TopAsync(), 1.0);
        await page.Keyboard.TypeAsync(" thought");
        await Expect(page.Card(ids[1]).Locator("textarea")).ToHaveValueAsync("Half a thought");
    }

    [SkippableFact]
    public async Task An_admin_searches_all_threads_and_answers_and_closes_from_there()
    {
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(App);
        await record.PostAsync(record.Team.Analyst, "Unrelated");
        await requirement.PostAsync(record.Team.Analyst, "Évidence is missing");
        var page = await OpenAsync(record.Team.Admin, record.Comments).ReadyAsync();

        await page.Button("Filter").ClickAsync();
        await page.GetByLabel("No reply yet").CheckAsync();
        await page.LoadedAsync("unanswered=true");
        await page.Keyboard.PressAsync("Escape");
        await page.GetByLabel("Search comments").FillAsync("évid");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("mark")).ToHaveTextAsync("Évid");
        await page.Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Added");
        await page.Button("Post and close").ClickAsync();

        await Expect(page.Locator(".cm-closed .cm-card > .cm-body")).ToHaveTextAsync(["Évidence is missing", "Added"]);
        await page.AssertNotReloadedAsync();
        await AssertAccessibleAsync(page);
    }
}

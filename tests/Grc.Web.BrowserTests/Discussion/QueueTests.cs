namespace Grc.Web.BrowserTests.Discussion;

public class QueueTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task A_filter_with_a_long_value_does_not_widen_the_page()
    {
        var talk = await Talk.OnNewRecordAsync(App);

        var page = await OpenAsync(talk.Team.Admin, $"{talk.Comments}?author={new string('W', 120)}&quiet=true").ReadyAsync();

        await Expect(page.Locator(".cm-chip")).ToHaveCountAsync(2);
        await AssertAccessibleAsync(page);
    }

    [SkippableFact]
    public async Task On_an_items_page_the_keys_for_a_thread_leave_its_editors_assignee_fields_shut()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.Keyboard.TypeAsync("jrhalf");

        foreach (var key in new[] { "o", "r" })
        {
            await page.Card(id).Locator("[data-action=reply]").PressAsync(key);
            await Expect(page.Locator(".cm-thread .cm-owner")).Not.ToHaveAttributeAsync("open", "");
        }

        await Expect(page.InlineBox()).ToHaveValueAsync("half");
    }

    [SkippableFact]
    public async Task Keys_move_open_reply_and_select_and_can_be_listed_and_turned_off()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(3);
        var page = await OpenAsync(talk.Team.Admin, $"{talk.Comments}?sort=created-oldest").ReadyAsync();
        await Expect(page.Card(ids[1])).ToBeHiddenAsync();

        await page.Keyboard.TypeAsync("jjjko");
        await Expect(page.Card(ids[1])).ToBeVisibleAsync();
        await page.Keyboard.TypeAsync("rjust");
        await page.Keyboard.PressAsync("Escape");
        await page.Keyboard.TypeAsync("r ok");
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator($"#thread-{ids[1]} .cm-highlight .cm-body")).ToHaveTextAsync("just ok");
        await page.Keyboard.TypeAsync("xjx");
        await Expect(page.GetByText("2 selected")).ToBeVisibleAsync();
        await AssertAccessibleAsync(page);
        await page.Keyboard.TypeAsync("s\n");
        await Expect(page.Locator(".cm-toast")).ToHaveTextAsync("Closed 2 threads.");
        await Expect(page.Locator(".cm-words")).ToHaveTextAsync(["Thread 1"]);

        await page.Keyboard.TypeAsync("?");
        await Expect(page.GetByRole(AriaRole.Dialog, new() { Name = "Shortcuts" })).ToContainTextAsync("Next thread");
        await AssertAccessibleAsync(page);
        await page.GetByLabel("Use these keys").UncheckAsync();
        await page.Keyboard.PressAsync("Escape");
        await page.Locator("summary", new() { HasText = "Thread 1" }).PressAsync("o");
        await Expect(page.Card(ids[0])).ToBeHiddenAsync();
        await page.AssertNotReloadedAsync();
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Threads_are_filtered_by_author_and_closed_together_with_or_without_script(bool script)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Analyst, "Not this");
        var id = await talk.PostAsync(talk.Team.Colleague, "This");
        var page = await OpenAsync(talk.Team.Admin, talk.Comments, new() { JavaScriptEnabled = script });

        await page.Button("Filter").ClickAsync();
        await page.GetByLabel("Author’s handle").PressSequentiallyAsync("@colleague\n");
        await Expect(page.Locator(".cm-words")).ToHaveTextAsync(["This"]);
        await page.Keyboard.PressAsync("Escape");
        await page.GetByLabel($"Select thread {id}").CheckAsync();
        await page.Button("Close selected").ClickAsync();

        await Expect(page.Locator(".cm-filters a")).ToHaveTextAsync(["All 1", "Open 0", "Closed 1"]);
    }

    [SkippableFact]
    public async Task A_selection_outlasts_an_update_and_a_refusal_to_close()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(2);
        var page = await OpenAsync(talk.Team.Admin, talk.Comments).ReadyAsync();
        await page.GetByLabel($"Select thread {ids[0]}").CheckAsync();
        await talk.ReplyAsync(talk.Team.Colleague, ids[1], "Meanwhile");

        await page.Button("1 update").ClickAsync();

        await Expect(page.GetByText("Meanwhile")).ToBeVisibleAsync();
        await Expect(page.GetByLabel($"Select thread {ids[0]}")).ToBeCheckedAsync();
        await talk.ReplyAsync(talk.Team.Colleague, ids[0], "Wait");
        await page.GetByLabel($"Select thread {ids[1]}").CheckAsync();
        await page.Button("Close selected").ClickAsync();
        await Expect(page.Locator(".cm-toast")).ToContainTextAsync($"Closed 1 thread. Not #{ids[0]}");
        await Expect(page.GetByText("1 selected")).ToBeVisibleAsync();
    }
}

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
            await Expect(page.Locator("#cm-inline .cm-owner")).Not.ToHaveAttributeAsync("open", "");
        }

        await Expect(page.Locator("#cm-inline textarea")).ToHaveValueAsync("half");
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
        await page.Keyboard.TypeAsync("s");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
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
        await page.GetByRole(AriaRole.Combobox, new() { Name = "Started by" }).SelectOptionAsync(new SelectOptionValue { Label = "Col League" });
        await (script ? Task.CompletedTask : page.Button("Apply").PressAsync("Enter"));
        await Expect(page.Locator(".cm-words")).ToHaveTextAsync(["This"]);
        await page.Keyboard.PressAsync("Escape");
        await page.GetByLabel($"Select thread {id}").CheckAsync();
        await page.Button("Close selected").ClickAsync();

        await Expect(page.Locator(".cm-filters a")).ToHaveTextAsync(["All 1", "Open 0", "Closed 1"]);
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Selected_rows_are_assigned_by_name_and_given_a_date_with_Enter_with_or_without_script(bool script)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(3);
        var page = await OpenAsync(talk.Team.Admin, $"{talk.Comments}?sort=created-oldest", new() { JavaScriptEnabled = script });

        await page.GetByLabel($"Select thread {ids[0]}").CheckAsync();
        await page.GetByLabel($"Select thread {ids[2]}").CheckAsync();
        await page.Button("Assign or set due date").ClickAsync();
        await page.Locator(".cm-assign [name=due]").FillAsync("2099-01-31");
        await page.Locator(".cm-assign [name=assignee]").PressSequentiallyAsync("Col League\n");

        await Expect(page.Locator(".cm-who")).ToHaveTextAsync(["Assigned to Col League", "", "Assigned to Col League"]);
        await Expect(page.Locator(".cm-when")).ToHaveTextAsync(["Due 31 Jan 2099", "", "Due 31 Jan 2099"]);
    }

    [SkippableFact]
    public async Task The_Filter_menu_gets_the_people_of_other_pages_and_the_heading_follows_it()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Colleague, "On the second page");
        await talk.SeedThreadsAsync(15);
        var page = await OpenAsync(talk.Team.Admin, talk.Comments).ReadyAsync();
        await page.ReloadAsync();

        await page.Button("Filter").ClickAsync();
        await Expect(page.Locator("#cm-author option")).ToHaveTextAsync(["Anybody", "Ana Lyst", "Col League"]);
        await page.Locator("#cm-assignee").SelectOptionAsync("me");

        await Expect(page.Locator("h1")).ToHaveTextAsync("Assigned to me");
        await Expect(page).ToHaveTitleAsync("Assigned to me · Test team");
    }

    [SkippableFact]
    public async Task A_laptop_screen_has_twenty_rows_and_a_list_that_shrinks_under_its_foot_stays_in_view()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.SeedThreadsAsync(120);
        var page = await OpenAsync(talk.Team.Admin, $"{talk.Comments}?size=50", new() { ViewportSize = new() { Width = 1440, Height = 880 } });
        var rows = page.Locator(".cm-thread");
        await Expect(rows.Nth(19)).ToBeInViewportAsync(new() { Ratio = 1 });

        await page.GetByLabel("Per page").ScrollIntoViewIfNeededAsync();
        await page.GetByLabel("Per page").SelectOptionAsync("15");
        await Expect(rows).ToHaveCountAsync(15);
        await Expect(rows.First).ToBeInViewportAsync();

        await page.GetByLabel("Per page").SelectOptionAsync("100");
        await Expect(rows).ToHaveCountAsync(100);
        await rows.Last.GetByRole(AriaRole.Checkbox).CheckAsync();
        await page.Button("Select all").ClickAsync();
        await page.Button("Close selected").ClickAsync();
        await Expect(rows).ToHaveCountAsync(20);
        await Expect(rows.Last).ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task A_draft_marks_its_row_and_is_listed_wherever_its_row_is_not()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("A new one");
        await page.GotoAsync(talk.Comments);
        await page.Keyboard.TypeAsync("jrHalf a reply");

        await page.ReloadAsync();
        await Expect(page.Locator("summary .cm-draft")).ToBeVisibleAsync();
        await page.Filter("Closed").ClickAsync();
        var lines = page.Locator(".cm-drafts > li");
        await Expect(lines).ToHaveCountAsync(2);
        await AssertAccessibleAsync(page);
        await lines.Filter(new() { HasText = "A new one" }).Button("Discard").ClickAsync();
        await Expect(lines.Locator("q")).ToHaveTextAsync(["Half a reply"]);
        await page.Button("Undo").ClickAsync();
        await PressAsync(page, "Unsent new thread");
        await Expect(page.NewBox()).ToHaveValueAsync("A new one");

        await page.Filter("Closed").ClickAsync();
        await PressAsync(page, $"Unsent reply to #{id}");
        await page.Button("Draft").ClickAsync();
        await Expect(page.InlineBox()).ToHaveValueAsync("Half a reply");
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
        await Expect(page.Locator(".cm-selection [role=alert]")).ToContainTextAsync($"Closed 1 thread. Not #{ids[0]}");
        await Expect(page.GetByText("1 selected")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task A_double_click_in_a_menu_opens_no_row_under_it()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(15);
        var page = await OpenAsync(talk.Team.Admin, talk.Comments).ReadyAsync();
        await page.GetByLabel($"Select thread {ids[^1]}").CheckAsync();
        await page.Button("Assign or set due date").ClickAsync();
        await page.Locator(".cm-assign [name=assignee]").FillAsync("analyst");
        var toggles = await page.EvaluateHandleAsync("() => { const all = []; addEventListener('toggle', e => e.target.open && all.push(1), true); return all; }");

        await page.Locator(".cm-assign").Button("Save").DblClickAsync();

        await Expect(page.Locator(".cm-toast")).ToHaveTextAsync("Updated 1 thread.");
        Assert.Equal(0, await toggles.EvaluateAsync<int>("all => all.length"));
    }
}

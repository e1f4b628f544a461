namespace Grc.Web.BrowserTests.Discussion;

public class ReplyEditorTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task One_reply_editor_moves_between_cards_toggles_its_button_and_hides_the_bottom_box()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var first = await talk.PostAsync(talk.Team.Admin);
        var second = await talk.ReplyAsync(talk.Team.Admin, first);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await page.Card(first).Button("Reply").ClickAsync();
        await Expect(page.Card(first).GetByLabel("Reply to Ada Admin")).ToBeFocusedAsync();
        await Expect(page.NewBox()).ToBeHiddenAsync();
        await AssertAccessibleAsync(page);

        await page.Card(second).Button("Reply").ClickAsync();
        await Expect(page.Card(first).Button("Reply")).ToBeVisibleAsync();
        await Expect(page.Card(second).Locator("textarea")).ToBeVisibleAsync();
        await Expect(page.Locator("textarea:visible")).ToHaveCountAsync(1);

        await page.Card(second).Button("Replying").ClickAsync();
        await Expect(page.InlineBox()).ToBeHiddenAsync();
        await Expect(page.NewBox()).ToBeVisibleAsync();

        await page.Card(second).Button("Reply").ClickAsync();
        await page.Button("Cancel").ClickAsync();
        await Expect(page.Card(second).Button("Reply")).ToBeFocusedAsync();
        await Expect(page.NewBox()).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Enter_never_submits_and_post_shows_the_first_comment_in_place_of_the_empty_state()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await Expect(page.GetByText("No comments yet")).ToBeVisibleAsync();

        await page.NewBox().FillAsync("One");
        foreach (var keys in new[] { "Control+Enter", "Meta+Enter", "Alt+Enter", "Shift+Enter", "Enter" })
        {
            await page.NewBox().PressAsync(keys);
        }

        await page.Keyboard.TypeAsync("Two");
        Assert.Empty(await talk.StoredAsync());
        await page.Button("Post").DblClickAsync();

        await Expect(page.Locator(".cm-highlight .cm-body")).ToHaveTextAsync("One Two");
        await Expect(page.NewBox()).ToHaveValueAsync("");
        await Expect(page.GetByText("No comments yet")).ToBeHiddenAsync();
        await Expect(page.Locator("[role=status]", new() { HasText = "Comment posted." })).ToBeAttachedAsync();
        Assert.Matches("^One\n+Two$", Assert.Single(await talk.StoredAsync()).Body);
        await page.AssertNotReloadedAsync();
    }

    [SkippableFact]
    public async Task A_blank_comment_gets_a_message_beside_the_box_which_keeps_its_content()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await page.NewBox().FillAsync(" \u200b\n ");
        await page.Button("Post").ClickAsync();

        await Expect(page.Error()).ToContainTextAsync("required");
        await Expect(page.NewBox()).ToHaveValueAsync(" \u200b\n ");
        await Expect(page.NewBox()).ToHaveAttributeAsync("aria-invalid", "true");
        await AssertAccessibleAsync(page);
    }

    [SkippableFact]
    public async Task A_reply_and_an_edit_appear_where_the_thread_stands_and_a_new_comment_shows_under_any_filter()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(20);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.Card(ids[10]).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("In place");
        await page.Card(ids[10]).EvaluateAsync("card => card.scrollIntoView({ block: 'center' })");
        var top = await page.Card(ids[10]).TopAsync();

        await page.Button("Post").ClickAsync();

        var reply = page.Locator($"#thread-{ids[10]} .cm-highlight");
        await Expect(reply).ToBeFocusedAsync();
        Assert.Equal(top, await page.Card(ids[10]).TopAsync(), 1.0);
        await reply.ChooseAsync("Edit");
        await Expect(page.InlineBox()).ToHaveValueAsync("In place");
        await page.InlineBox().FillAsync("In place, edited");
        await page.Button("Save").ClickAsync();
        await Expect(reply.Locator("header")).ToContainTextAsync("edited just now");

        await page.Filter("Closed").ClickAsync();
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
        await page.NewBox().FillAsync("From the wrong filter");
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-highlight", new() { HasText = "From the wrong filter" })).ToBeInViewportAsync();
        await page.AssertNotReloadedAsync();
    }

    [SkippableFact]
    public async Task Everything_works_without_script()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url(), new() { JavaScriptEnabled = false });

        await page.NewBox().FillAsync("Plain");
        await PressAsync(page, "Activity");
        await page.LoadedAsync("tab=activity$");
        await page.GoBackAsync();
        await Expect(page.NewBox()).ToHaveValueAsync("Plain");
        await page.Button("Post").ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "Reply" }).ClickAsync();
        await page.GetByLabel("Your reply").FillAsync("Plain reply");
        await page.Button("Post").ClickAsync();
        await page.Locator(".cm-card").First.ChooseAsync("Close thread");
        await Expect(page.Locator(".cm-closed .cm-body")).ToHaveTextAsync(["Plain", "Plain reply"]);
        await page.GetByLabel("Search comments").FillAsync("absent");
        await page.GetByLabel("Search comments").PressAsync("Enter");

        await Expect(page.GetByText("No threads match")).ToBeVisibleAsync();
    }
}

namespace Grc.Web.BrowserTests.Discussion;

public class DraftTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task Drafts_survive_another_reply_a_filter_and_a_reload_and_go_on_sign_out()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var (first, second) = (await talk.PostAsync(talk.Team.Admin), await talk.PostAsync(talk.Team.Admin));
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("New draft");
        await page.Card(first).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("First draft");

        await page.Card(second).Button("Reply").ClickAsync();
        await Expect(page.InlineBox()).ToHaveValueAsync("");
        await page.InlineBox().FillAsync("Second draft");
        await page.Filter("All").ClickAsync();
        await page.LoadedAsync("status=all$");
        await Expect(page.InlineBox()).ToHaveValueAsync("Second draft");
        await page.Filter("Closed").ClickAsync();
        await Expect(page.NewBox()).ToBeVisibleAsync();
        await page.GotoAsync(talk.Url());

        await Expect(page.NewBox()).ToHaveValueAsync("New draft");
        await page.Card(first).Button("Reply").ClickAsync();
        await Expect(page.InlineBox()).ToHaveValueAsync("First draft");
        await page.Card(second).Button("Draft").ClickAsync();
        await Expect(page.InlineBox()).ToHaveValueAsync("Second draft");
        await page.Button("Discard draft").ClickAsync();
        await Expect(page.Button("Draft")).ToHaveCountAsync(1);

        await page.Button("Ana Lyst").ClickAsync();
        await page.Button("Sign out").ClickAsync();
        await page.LoadedAsync("/account/login");
        Assert.Equal(0, await page.EvaluateAsync<int>("localStorage.length"));
    }

    [SkippableFact]
    public async Task Two_tabs_each_keep_their_own_draft_for_the_same_box()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var one = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var other = await one.Context.NewPageAsync();
        await other.GotoAsync(talk.Url());

        await one.NewBox().FillAsync("From one tab");
        await other.NewBox().FillAsync("From the other");
        await one.ReloadAsync();
        await other.ReloadAsync();
        await Expect(other.NewBox()).ToHaveValueAsync("From the other");
        await other.Button("Post").ClickAsync();
        await Expect(other.NewBox()).ToHaveValueAsync("");
        await one.ReloadAsync();

        await Expect(one.NewBox()).ToHaveValueAsync("From one tab");
    }

    [SkippableFact]
    public async Task A_list_that_was_asked_for_before_a_reply_and_arrives_after_it_does_not_erase_it()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Admin);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        TaskCompletionSource fetched = new(), released = new();
        await page.RouteAsync("**/*status=all", async route =>
        {
            var response = await route.FetchAsync();
            fetched.TrySetResult();
            await released.Task;
            await route.FulfillAsync(new() { Response = response });
        });
        await page.Filter("All").ClickAsync();
        await fetched.Task;

        await page.Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Quick");
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-card")).ToHaveCountAsync(2);
        released.SetResult();

        await page.LoadedAsync("status=all$");
        await Expect(page.Locator(".cm-card")).ToHaveCountAsync(2);
    }

    [SkippableFact]
    public async Task The_next_person_at_the_same_browser_neither_sees_the_draft_nor_posts_it()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("Ana’s words");
        await page.Context.ClearCookiesAsync();

        var other = await page.Context.NewPageAsync();
        await other.GotoAsync(talk.Url());
        await SignInAsync(other, talk.Team.Colleague.Email, Person.Password);
        await other.LoadedAsync();
        await page.Button("Post").ClickAsync();

        await Expect(other.NewBox()).ToHaveValueAsync("");
        await Expect(page.Error()).ToContainTextAsync("somebody else");
        Assert.Empty(await talk.StoredAsync());
    }

    [SkippableFact]
    public async Task With_the_server_unreachable_and_then_its_answer_lost_the_text_stays_and_is_posted_once()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("Exactly once");

        await page.Context.SetOfflineAsync(true);
        await page.Button("Post").ClickAsync();
        await Expect(page.Error()).ToContainTextAsync("Try again");
        await page.Context.SetOfflineAsync(false);
        await page.ReloadAsync();
        await page.RouteAsync($"**{talk.Comments}", async route =>
        {
            await route.FetchAsync();
            await route.AbortAsync();
        }, new() { Times = 1 });
        await page.Button("Post").ClickAsync();
        await Expect(page.Error()).ToContainTextAsync("Try again");
        Assert.Single(await talk.StoredAsync());
        await page.ReloadAsync();
        await Expect(page.NewBox()).ToHaveValueAsync("Exactly once");
        await page.Button("Post").ClickAsync();

        await Expect(page.NewBox()).ToHaveValueAsync("");
        Assert.Equal("Exactly once", Assert.Single(await talk.StoredAsync()).Body);
    }

    [SkippableFact]
    public async Task After_the_sign_in_and_the_token_have_expired_the_text_stays_and_a_retry_works()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("Still here");
        await page.Context.ClearCookiesAsync();

        await page.Button("Post").ClickAsync();
        await Expect(page.Error()).ToContainTextAsync("signed out");
        var tab = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Sign in in a new tab").ClickAsync());
        await SignInAsync(tab, talk.Team.Analyst.Email, Person.Password);
        await page.Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-highlight .cm-body")).ToHaveTextAsync("Still here");
    }

    [SkippableFact]
    public async Task A_reply_to_a_thread_just_closed_is_refused_by_name_and_stays_within_reach()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Admin);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url("status=all")).ReadyAsync();
        await page.Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Too late");
        await talk.DoAsync(talk.Team.Admin, id, "close");

        await page.Button("Post").ClickAsync();

        await Expect(page.Error()).ToContainTextAsync("Ada Admin closed this thread");
        await page.ReloadAsync();
        await page.Button("Draft").ClickAsync();
        await Expect(page.InlineBox()).ToHaveValueAsync("Too late");
    }

    [SkippableFact]
    public async Task An_edit_that_another_tab_overtook_shows_both_texts()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.Card(id).ChooseAsync("Edit");
        await page.InlineBox().FillAsync("From this tab");
        await talk.EditAsync(talk.Team.Analyst, id, "From the other tab");

        await page.Button("Save").ClickAsync();

        await Expect(page.Locator(".cm-saved:visible")).ToContainTextAsync("From the other tab");
        await Expect(page.InlineBox()).ToHaveValueAsync("From this tab");
        Assert.Equal("From the other tab", Assert.Single(await talk.StoredAsync()).Body);
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".cm-highlight > .cm-body")).ToHaveTextAsync("From this tab");
    }

    [SkippableFact]
    public async Task Spaces_are_no_draft_and_a_discarded_draft_can_be_brought_back()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await page.Card(id).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync(" \n\u3000");
        await page.Button("Cancel").ClickAsync();
        await Expect(page.Locator(".cm-draft")).ToHaveCountAsync(0);
        await page.Card(id).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("An hour's work");
        await page.Button("Discard draft").ClickAsync();
        await page.Button("Undo").ClickAsync();

        await Expect(page.InlineBox()).ToHaveValueAsync("An hour's work");
    }

    [SkippableFact]
    public async Task Post_says_that_it_is_sending_until_the_server_has_answered()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var held = new TaskCompletionSource<IRoute>();
        await page.RouteAsync("**/comments", held.SetResult);

        await page.NewBox().FillAsync("On its way");
        await page.Button("Post").ClickAsync();
        await Expect(page.Button("Posting…")).ToBeVisibleAsync();
        await (await held.Task).ContinueAsync();

        await Expect(page.Locator(".cm-highlight")).ToContainTextAsync("On its way");
        await Expect(page.Button("Post")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task A_draft_that_cannot_be_stored_asks_before_the_page_is_left_and_leaves_no_remnant_once_posted()
    {
        const string Asks = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.NewBox().FillAsync("Half");
        Assert.False(await page.EvaluateAsync<bool>(Asks));

        await page.EvaluateAsync("() => { Storage.prototype.setItem = () => { throw new Error('Full'); }; }");
        await page.NewBox().FillAsync("Half and the rest");
        Assert.True(await page.EvaluateAsync<bool>(Asks));

        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-card")).ToContainTextAsync("Half and the rest");
        Assert.False(await page.EvaluateAsync<bool>(Asks));
        await page.ReloadAsync();
        await Expect(page.NewBox()).ToHaveValueAsync("");
    }
}

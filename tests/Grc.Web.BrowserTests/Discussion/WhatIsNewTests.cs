namespace Grc.Web.BrowserTests.Discussion;

public class WhatIsNewTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task Only_what_has_come_on_screen_counts_as_seen_and_Next_unread_leads_to_the_rest()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var far = await talk.PostAsync(talk.Team.Analyst, "Far down, @colleague");
        await talk.SeedThreadsAsync(12);
        var near = await talk.PostAsync(talk.Team.Analyst, "At the top, @colleague");
        var page = await OpenAsync(talk.Team.Colleague, $"{talk.Team.Root}/records").ReadyAsync();
        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox 2 unread");

        await page.GotoAsync(talk.Url());

        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox 1 unread");
        await Expect(page.Locator(".cm-new")).ToHaveCountAsync(2);
        await AssertAccessibleAsync(page);
        await page.GetByLabel("Unread").CheckAsync();
        await Expect(page.Locator(".cm-card .cm-body")).ToHaveTextAsync(["Far down, @Col League"]);
        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox");

        var replies = new[] { await talk.ReplyAsync(talk.Team.Admin, far), await talk.ReplyAsync(talk.Team.Admin, near) };
        await page.GotoAsync(talk.Url("sort=created-oldest"));
        foreach (var reply in replies)
        {
            await page.Button("Next unread").ClickAsync();
            await Expect(page.Card(reply)).ToBeFocusedAsync();
            await Expect(page.Card(reply)).ToBeInViewportAsync();
        }
    }

    [SkippableFact]
    public async Task A_mention_above_the_screen_stays_unread_when_a_link_leads_to_the_end_of_its_thread()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var (reader, other) = (talk.Team.Colleague, talk.Team.Analyst);
        var thread = await talk.PostAsync(reader);
        List<long> replies = [];
        while (replies.Count < 20)
        {
            replies.Add(await talk.ReplyAsync(reader, thread));
        }

        var answer = await talk.ReplyAsync(other, replies[^1]);
        var mention = await talk.ReplyAsync(other, replies[0], "Look, @colleague");
        var page = await OpenAsync(reader, $"{talk.Comments}?q=nothing").ReadyAsync();

        await page.RunAndWaitForResponseAsync(() => page.GotoAsync($"{talk.Comments}/{answer}"), "**/seen");
        await page.ReloadAsync();

        await Expect(page.Card(mention)).Not.ToBeInViewportAsync();
        await Expect(page.Locator(".cm-new .cm-body")).ToHaveTextAsync(["Look, @Col League"]);
        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox 1 unread");

        await page.Button("Next unread").ClickAsync();

        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox");
        Assert.Empty(await talk.ThreadsAsync(reader, "unread=true"));
    }

    [SkippableFact]
    public async Task A_mention_that_arrives_during_typing_is_shown_as_new_after_the_reply()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var thread = await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Colleague, talk.Url()).ReadyAsync();
        await page.Card(thread).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Fine by me");
        var mention = await talk.ReplyAsync(talk.Team.Analyst, thread, "Wait, @colleague");

        await page.Card(thread).Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-card")).ToHaveCountAsync(3);
        await Expect(page.Card(mention).GetByText("New", new() { Exact = true })).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task The_next_page_of_unread_threads_skips_none_of_those_that_have_moved_up()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        List<long> ids = [];
        while (ids.Count < 17)
        {
            ids.Add(await talk.PostAsync(talk.Team.Analyst));
        }

        var page = await OpenAsync(talk.Team.Colleague, $"{talk.Comments}?unread=true&sort=oldest").ReadyAsync();
        await page.RunAndWaitForResponseAsync(() => page.Locator("main summary").First.ClickAsync(), "**/seen");
        await PressAsync(page, "Next");

        await Expect(page.GetByLabel($"Select thread {ids[15]}")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task The_inbox_and_its_badge_take_in_news_without_a_reload_and_are_right_after_Back()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Colleague, $"{talk.Team.Root}/inbox").ReadyAsync();

        await talk.ReplyAsync(talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst, "Yours, @colleague"));

        await Expect(page.Locator(".cm-unread")).ToContainTextAsync("mentioned you on POL-1 Access policy 2 new");
        await Expect(page.Locator(".cm-excerpt")).ToHaveTextAsync("Yours, @Col League");
        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox 1 unread");
        await page.AssertNotReloadedAsync();
        await page.GetByText("mentioned you on").ClickAsync();
        await Expect(page.Locator(".cm-highlight")).ToBeVisibleAsync();
        await page.GoBackAsync();
        await Expect(page.Locator(".cm-lines li:not(.cm-unread)")).ToHaveCountAsync(1);
        await Expect(page.Locator(".cm-inbox-link")).ToHaveTextAsync("Inbox");
    }

    [SkippableFact]
    public async Task The_updates_button_leads_to_what_changed_even_on_another_page()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(20);
        var page = await OpenAsync(talk.Team.Colleague, talk.Url("sort=created-oldest")).ReadyAsync();
        var reply = await talk.ReplyAsync(talk.Team.Admin, ids[^1]);

        await page.Button("1 update").ClickAsync();

        await Expect(page.Card(reply)).ToBeFocusedAsync();
        await Expect(page.Card(reply)).ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task The_checkbox_for_requirements_says_what_it_would_add_and_is_remembered_either_way()
    {
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(App);
        await record.PostAsync(record.Team.Analyst, "Its own");
        await requirement.PostAsync(record.Team.Analyst, "On a control");
        var page = await OpenAsync(record.Team.Analyst, record.Url()).ReadyAsync();
        await Expect(page.Locator(".cm-related-count")).ToHaveTextAsync("1 thread");

        foreach (var (isTicked, threads) in new[] { (true, 2), (false, 1) })
        {
            await page.GetByLabel("Show all comments from requirements").SetCheckedAsync(isTicked);
            await Expect(page.Locator(".cm-thread")).ToHaveCountAsync(threads);
            await page.GotoAsync(record.Url());
            await Expect(page.Locator(".cm-thread")).ToHaveCountAsync(threads);
        }
    }
}

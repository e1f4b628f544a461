namespace Grc.Web.BrowserTests.Discussion;

/// <summary>Boxes, messages and buttons show only while they are true or of use.</summary>
public class QuietTabTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task Typing_takes_away_the_message_and_closing_the_thread_takes_away_the_box_but_not_its_draft()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Admin);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.Button("Reply").ClickAsync();
        await page.Button("Post").ClickAsync();
        await Expect(page.Error()).ToContainTextAsync("A comment is required");

        await page.Keyboard.TypeAsync("Half");
        await Expect(page.Error()).ToBeEmptyAsync();
        await page.Button("Close").ClickAsync();

        await Expect(page.InlineBox()).ToBeHiddenAsync();
        await Expect(page.NewBox()).ToBeVisibleAsync();
        await Expect(page.Locator(".cm-closed").Button("Draft")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Post_and_close_shows_an_objection_and_closes_at_the_second_try()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Admin);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await talk.ReplyAsync(talk.Team.Colleague, id, "Not yet");
        async Task PostAndCloseAsync()
        {
            await page.Card(id).Button("Reply").ClickAsync();
            await page.InlineBox().FillAsync("Done");
            await page.Button("Post and close").ClickAsync();
        }

        await PostAndCloseAsync();
        await Expect(page.Locator(".cm-card .cm-notice")).ToContainTextAsync("stays open: Col League wrote");
        await Expect(page.Locator(".cm-thread:not(.cm-closed) .cm-new .cm-body")).ToHaveTextAsync("Not yet");

        await PostAndCloseAsync();
        await Expect(page.Locator(".cm-closed .cm-card")).ToHaveCountAsync(4);
    }

    [SkippableFact]
    public async Task What_a_post_has_brought_along_is_no_longer_offered_as_an_update()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(2);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        await page.Card(ids[0]).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Mine");
        await talk.ReplyAsync(talk.Team.Colleague, ids[0], "Here");
        await talk.ReplyAsync(talk.Team.Colleague, ids[1], "Elsewhere");
        await Expect(page.Button("2 updates")).ToBeVisibleAsync();

        await page.Button("Post").ClickAsync();
        await Expect(page.Button("1 update")).ToBeVisibleAsync();

        await talk.ReplyAsync(talk.Team.Colleague, ids[0], "Here again");
        await Expect(page.Button("2 updates")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task The_box_in_a_queue_says_before_one_writes_that_the_firm_has_lost_the_item()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(await talk.Team.AddGuestAsync("north", talk.Id));
        await talk.Team.Admin.PostAsync($"{talk.Team.Root}/firms/north/records", ("unshare", talk.Id));
        var page = await OpenAsync(talk.Team.Admin, talk.Comments).ReadyAsync();

        await page.Keyboard.TypeAsync("jr");

        await Expect(page.Locator(".cm-readers")).ToHaveTextAsync(
            ["Shared with North Audit (no longer sees this item)", "Shared: North Audit cannot read this now"]);
    }

    [SkippableFact]
    public async Task Files_bring_a_text_that_follows_them_and_never_replaces_ones_own_and_the_checksum_is_in_the_menu()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();
        Task ChooseAsync(string name) =>
            page.Locator("#cm-new [type=file]").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = [1] });

        await ChooseAsync("a.txt");
        await ChooseAsync("b.txt");
        await Expect(page.NewBox()).ToHaveValueAsync("Attached: a.txt, b.txt");
        await page.Button("Remove a.txt").ClickAsync();
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-card > .cm-body")).ToHaveTextAsync("Attached: b.txt");
        await Expect(page.GetByText("SHA-256")).ToBeHiddenAsync();
        await page.Button("More about b.txt").ClickAsync();
        await Expect(page.GetByText("SHA-256 4bf5122f")).ToBeVisibleAsync();
        await AssertAccessibleAsync(page);

        await page.NewBox().FillAsync("My own");
        await ChooseAsync("c.txt");
        await Expect(page.Locator(".cm-chosen bdi")).ToHaveTextAsync(["c.txt"]);
        await Expect(page.NewBox()).ToHaveValueAsync("My own");
    }

    [SkippableFact]
    public async Task Next_unread_shows_until_every_new_comment_has_been_on_screen()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Admin, "Far down");
        await talk.SeedThreadsAsync(12);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        await page.Button("Next unread").ClickAsync();

        await Expect(page.Card(id)).ToBeInViewportAsync();
        await Expect(page.Button("Next unread")).ToBeHiddenAsync();
    }

    [SkippableFact]
    public async Task A_very_long_firm_name_and_progress_fit_a_small_phone()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var team = talk.Team;
        await team.AddGuestAsync("north", talk.Id);
        await team.InDbAsync(db => db.Set<Tenancy.Firm>().ExecuteUpdateAsync(
            set => set.SetProperty(firm => firm.Name, $"Wirtschaftspr{new string('ü', 70)}fung")));
        await team.AddMemberAsync("long", "Maximiliane Featherstonehaugh");
        await talk.PostAsync(team.Admin, "Shared", ("share", "north"), ("assignee", "long"), ("due", "2020-01-01"));
        var page = await OpenAsync(team.Admin, talk.Url(tab: "details"), new() { ViewportSize = new() { Width = 320, Height = 640 } });

        Assert.Equal(1, await page.Locator(".cm-progress tbody th bdi").EvaluateAsync<int>("label => label.getClientRects().length"));
        string[] tabs = ["details", "comments", "activity"], paths = ["comments", "firms", "firms/north", "members", "records"];
        foreach (var url in tabs.Select(tab => talk.Url(tab: tab)).Concat(paths.Select(path => $"{team.Root}/{path}")))
        {
            await page.GotoAsync(url);
            await page.Keyboard.TypeAsync("jr");
            Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{url} scrolls sideways.");
        }
    }
}

using System.Text.RegularExpressions;

namespace Grc.Web.BrowserTests.Discussion;

public partial class ListTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task Filters_sorts_and_sizes_change_in_place_keep_scroll_and_focus_and_work_with_back_and_reload()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.SeedThreadsAsync(20);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var (bodies, sort) = (page.Locator(".cm-card .cm-body"), page.GetByLabel("Sort"));
        await page.EvaluateAsync("scrollTo(0, 120)");

        await sort.FocusAsync();
        await sort.SelectOptionAsync("oldest");
        await Expect(bodies.First).ToHaveTextAsync("Thread 1");
        await Expect(sort).ToBeFocusedAsync();
        await page.GetByLabel("Per page").SelectOptionAsync("50");
        await Expect(bodies).ToHaveCountAsync(20);
        await page.Filter("Closed").ClickAsync();
        await Expect(bodies).ToHaveCountAsync(0);
        await Expect(page.Filter("Closed")).ToBeFocusedAsync();
        Assert.Equal(120, await page.EvaluateAsync<int>("scrollY"));

        await page.GoBackAsync();
        await Expect(bodies).ToHaveCountAsync(20);
        await page.GoBackAsync();
        await Expect(bodies).ToHaveCountAsync(15);
        await page.GetByRole(AriaRole.Link, new() { Name = "Next" }).ClickAsync();
        await Expect(bodies.First).ToHaveTextAsync("Thread 16");
        await Expect(bodies.First).ToBeInViewportAsync();
        await page.AssertNotReloadedAsync();
        await page.ReloadAsync();
        await Expect(bodies.First).ToHaveTextAsync("Thread 16");
        await Expect(sort).ToHaveValueAsync("oldest");
    }

    [SkippableFact]
    public async Task A_thread_closed_by_keyboard_stays_in_place_greyed_until_the_list_is_next_loaded()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst);
        await talk.ReplyAsync(talk.Team.Admin, id);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        Task<string> ColourAsync() =>
            page.Card(id).Locator(".cm-body").EvaluateAsync<string>("body => getComputedStyle(body).color");
        var openColour = await ColourAsync();

        await page.Card(id).Button("More actions").PressAsync("Enter");
        await page.Keyboard.PressAsync("ArrowUp");
        await Expect(page.Button("Close thread")).ToBeFocusedAsync();
        await AssertAccessibleAsync(page);
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Card(id).Locator(".cm-badge")).ToHaveTextAsync("Closed");
        await Expect(page.Card(id).Locator(".cm-closer")).ToHaveTextAsync("Closed just now by Ana Lyst");
        await Expect(page.Card(id).Locator(".cm-closer time")).ToHaveAttributeAsync("title", Year());
        await Expect(page.Card(id).Button("More actions")).ToBeFocusedAsync();
        await Expect(page.Button("Reply")).ToHaveCountAsync(0);
        await Expect(page.Locator(".cm-filters a")).ToHaveTextAsync(["All 1", "Open 0", "Closed 1"]);
        Assert.NotEqual(openColour, await ColourAsync());
        await AssertAccessibleAsync(page);

        await page.Card(id).ChooseAsync("Reopen thread");
        await page.Card(id).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Settled");
        await page.Button("Post and close").ClickAsync();
        await Expect(page.Locator(".cm-closed .cm-card")).ToHaveCountAsync(3);
        await page.ReloadAsync();
        await Expect(page.GetByText("Show 1 closed thread")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task A_copied_link_to_a_reply_in_a_closed_thread_on_page_four_leads_to_it_through_sign_in()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(60, repliesEach: 1);
        foreach (var id in ids)
        {
            await talk.DoAsync(talk.Team.Admin, id, "close");
        }

        var reply = (await talk.StoredAsync()).Single(comment => comment.ParentId == ids[3]).Id;
        var source = await OpenAsync(
            talk.Team.Admin,
            talk.Url("status=all&sort=oldest"),
            new() { Permissions = ["clipboard-read", "clipboard-write"] }).ReadyAsync();
        await source.Card(reply).ChooseAsync("Copy link");
        await Expect(source.GetByText("Link copied.")).ToBeVisibleAsync();

        var page = await OpenAsync(
            talk.Team.Colleague, await source.EvaluateAsync<string>("navigator.clipboard.readText()"));

        await Expect(page.Locator($"#comment-{reply}.cm-highlight")).ToBeInViewportAsync();
        Assert.Contains("page=4", page.Url);
    }

    [SkippableFact]
    public async Task Times_name_the_viewers_zone_are_never_in_the_future_and_keep_ticking()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await NewPageAsync(new() { TimezoneId = "Pacific/Tongatapu", Locale = "en-GB" });
        await page.Clock.InstallAsync();
        App.Clock.Advance(TimeSpan.FromMinutes(1));
        var id = await talk.PostAsync(talk.Team.Admin);
        await page.GotoAsync(talk.Url());
        await SignInAsync(page, talk.Team.Analyst.Email, Person.Password);
        await page.LoadedAsync();
        var time = page.Card(id).Locator("time");

        Assert.EndsWith(
            $"{(await talk.StoredAsync())[0].CreatedAt.AddHours(13):HH:mm:ss} GMT+13",
            await time.GetAttributeAsync("title"));
        await Expect(time).ToHaveTextAsync("just now");
        await page.Clock.FastForwardAsync("05:00");
        await Expect(time).ToHaveTextAsync("5 minutes ago");
        await page.Clock.FastForwardAsync("02:00:00");
        await Expect(time).ToHaveTextAsync("2 hours ago");
    }

    [SkippableFact]
    public async Task A_deep_thread_with_a_long_address_and_mixed_directions_fits_a_phone_and_can_be_collapsed()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var author = await talk.Team.AddMemberAsync("rtl", "דנה לוי");
        List<long> ids = [await talk.PostAsync(author, "שלום\nHello")];
        for (var depth = 1; depth <= 8; depth++)
        {
            ids.Add(await talk.ReplyAsync(author, ids[^1], $"https://example.test/{new string('x', 480)}"));
        }

        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.Card(ids[8]).Button("Reply").ClickAsync();
        await AssertAccessibleAsync(page);

        var indents = await page.Locator(".cm-avatar")
            .EvaluateAllAsync<double[]>("all => all.map(avatar => avatar.getBoundingClientRect().x)");
        Assert.Equal(6, indents.Distinct().Count());
        Assert.Equal(indents.Order(), indents);
        await Expect(page.Locator(".cm-reply-to:visible")).ToHaveCountAsync(3);
        await Expect(page.Locator(".cm-avatar").First).ToHaveCSSAsync("border-radius", "50%");
        await Expect(page.InlineBox()).ToHaveCSSAsync("unicode-bidi", "plaintext");
        var lines = await page.Card(ids[0]).Locator(".cm-body").EvaluateAsync<double[]>(
            "body => { const range = new Range(); range.selectNodeContents(body); return [...range.getClientRects()].filter(line => line.width).map(line => line.x); }");
        Assert.True(lines[0] > lines[^1] + 300, "The Hebrew line starts at the right and the English one at the left.");

        await page.Locator("[data-action=collapse]").ClickAsync();
        await Expect(page.Locator(".cm-card:visible")).ToHaveCountAsync(1);
        await page.Locator("[data-action=collapse][aria-expanded=false]").ClickAsync();
        await Expect(page.Locator(".cm-card:visible")).ToHaveCountAsync(9);
    }

    [GeneratedRegex(@"20\d\d")]
    private static partial Regex Year();
}

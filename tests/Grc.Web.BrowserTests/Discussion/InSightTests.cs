namespace Grc.Web.BrowserTests.Discussion;

/// <summary>What somebody needs next is on the screen, and what is current stays marked.</summary>
public class InSightTests(SharedBrowserApp app) : BrowserTest(app)
{
    private static readonly string Long = string.Join('\n', Enumerable.Range(1, 80).Select(line => $"{line}. Lock up."));

    [SkippableTheory]
    [InlineData(1280, true, 1)]
    [InlineData(390, false, 2)]
    public async Task A_long_requirement_leaves_the_first_comment_on_the_first_screen(int width, bool showsText, int rows)
    {
        var (_, talk, _) = await Talk.OnLinkedRecordAsync(App);
        await talk.Team.Admin.PostAsync(
            $"{talk.Team.Root}/requirements/{talk.Id}/edit", ("customId", "A.1"), ("description", Long), ("seen", 1));
        var id = await talk.PostAsync(talk.Team.Admin);

        var page =
            await OpenAsync(talk.Team.Analyst, talk.Url(), new() { ViewportSize = new() { Width = width, Height = 720 } });

        await Expect(page.Card(id)).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Equal(showsText, await page.Locator(".item-text .prose")
            .EvaluateAsync<bool>("text => text.checkVisibility()"));
        Assert.InRange((await page.Locator(".cm-bar").BoundingBoxAsync())!.Height, 30 * rows, 40 * rows);
        await AssertAccessibleAsync(page);
    }

    [SkippableTheory]
    [InlineData(12)]
    [InlineData(1200)]
    public async Task A_small_phone_shows_every_count(int threads)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.SeedThreadsAsync(threads, repliesEach: 0);

        var page =
            await OpenAsync(talk.Team.Admin, talk.Url(), new() { ViewportSize = new() { Width = 360, Height = 720 } });

        await Expect(page.Locator(".cm-filters a")).ToHaveTextAsync([$"All {threads}", $"Open {threads}", "Closed 0"]);
        Assert.Equal(0, await page.Locator(".cm-filters").EvaluateAsync<int>("all => all.scrollWidth - all.clientWidth"));
    }

    [SkippableFact]
    public async Task On_a_small_phone_a_page_number_is_wide_enough_to_tap()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.SeedThreadsAsync(16, repliesEach: 0);

        var page =
            await OpenAsync(talk.Team.Admin, talk.Url(), new() { ViewportSize = new() { Width = 360, Height = 720 } });

        Assert.InRange((await page.Locator(".cm-pager a", new() { HasText = "2" }).BoundingBoxAsync())!.Width, 23, 40);
    }

    [SkippableFact]
    public async Task A_long_comment_folds_and_New_thread_leads_to_the_box()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Admin, Long);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();

        Assert.InRange((await page.Card(id).BoundingBoxAsync())!.Height, 200, 450);
        await page.Button("Show all").ClickAsync();
        Assert.InRange((await page.Card(id).BoundingBoxAsync())!.Height, 1500, 2500);
        await PressAsync(page, "New thread");

        await Expect(page.NewBox()).ToBeFocusedAsync();
        await Expect(page.NewBox()).ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task A_collapsed_thread_opens_for_a_hit_in_a_reply()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.SeedThreadsAsync(1, repliesEach: 3);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        await page.Locator("[data-action=collapse]").ClickAsync();
        await Expect(page.GetByText("Reply 2")).ToBeHiddenAsync();

        await page.GetByLabel("Search comments").PressSequentiallyAsync("\"reply 2\"\n");

        await Expect(page.Locator("mark")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Back_returns_to_the_same_place_in_a_list_of_141_threads()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(141, repliesEach: 1);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url("size=all")).ReadyAsync();
        await page.Card(ids[40]).ScrollIntoViewIfNeededAsync();
        await Expect(page.Card(ids[40])).ToBeInViewportAsync();

        await page.GotoAsync($"{talk.Team.Root}/inbox");
        await page.GoBackAsync();

        await Expect(page.Card(ids[40])).ToBeInViewportAsync();
    }

    [SkippableFact]
    public async Task In_forced_colours_the_tab_the_filter_and_the_pickers_row_look_unlike_their_neighbours()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.PostAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url(), new() { ForcedColors = ForcedColors.Active }).ReadyAsync();
        await page.NewBox().PressSequentiallyAsync("@");
        await Expect(page.Locator(".cm-people [role=option]")).ToHaveCountAsync(3);

        foreach (var set in new[] { ".tabs > a", ".cm-filters > a", ".cm-people > div" })
        {
            var looks = await page.Locator(set).EvaluateAllAsync<string[]>(
                "all => all.map(getComputedStyle).map((style) => `${style.color} ${style.textDecorationLine}`)");
            Assert.Equal([1, 2], looks.CountBy(look => look).Select(same => same.Value).Order());
        }
    }
}

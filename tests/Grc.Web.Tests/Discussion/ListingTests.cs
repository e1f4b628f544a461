using Comments.Core;

namespace Grc.Web.Tests.Discussion;

public class ListingTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task The_list_starts_with_fifteen_open_threads_newest_first_and_unknown_values_fall_back_to_that()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var ids = await talk.SeedThreadsAsync(17, repliesEach: 2);
        await talk.DoAsync(talk.Team.Admin, ids[0], "close");

        foreach (var query in new[] { "", "status=bogus&sort=x&size=7&page=-3&related=maybe", "page=abc&size=&status=%00" })
        {
            var page = await talk.Team.Analyst.PageAsync(talk.Url(query));
            Assert.Equal(ids.AsEnumerable().Reverse().Take(15), Talk.Ids(page, ".cm-thread"));
            Assert.Equal(45, page.QuerySelectorAll(".cm-card").Length);
            Assert.Equal(
                ["All 17", "Open 16", "Closed 1"],
                page.QuerySelectorAll(".cm-filters a").Select(link => link.TextContent));
            Assert.Equal("Open 16", page.QuerySelector(".cm-filters [aria-current]")!.TextContent);
            Assert.Equal(
                ["15", "50", "100", "All"],
                page.QuerySelectorAll("#cm-size option").Select(option => option.TextContent));
        }
    }

    [Theory]
    [InlineData("newest")]
    [InlineData("oldest")]
    [InlineData("created-newest")]
    [InlineData("created-oldest")]
    public async Task Forty_threads_with_one_timestamp_each_appear_once_and_a_page_past_the_end_is_the_last(string sort)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var ids = await talk.SeedThreadsAsync(40);

        var pages = await Task.WhenAll(
            new[] { 1, 2, 3, 99_999_999_999 }.Select(page =>
                talk.ThreadsAsync(talk.Team.Analyst, $"sort={sort}&page={page}")));

        Assert.Equal(ids, pages[..3].SelectMany(page => page).Order());
        Assert.Equal(pages[2], pages[3]);
    }

    [Fact]
    public async Task All_shows_all_of_fifteen_hundred_threads()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var ids = await talk.SeedThreadsAsync(1500);

        Assert.Equal(ids, await talk.ThreadsAsync(talk.Team.Analyst, "size=all&sort=oldest"));
        Assert.Equal(ids[100..200], await talk.ThreadsAsync(talk.Team.Analyst, "size=100&sort=oldest&page=2"));
        Assert.Equal(ids[50..100], await talk.ThreadsAsync(talk.Team.Analyst, "size=50&sort=oldest&page=2"));
    }

    [Fact]
    public async Task A_chain_ten_thousand_replies_deep_is_shown_whole_in_flat_rows()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var thread = (await talk.SeedThreadsAsync(1, repliesEach: 10_000))[0];
        await talk.Team.InDbAsync(db => db.Set<Comment>().Where(reply => reply.Id > thread + 1)
            .ExecuteUpdateAsync(set => set.SetProperty(reply => reply.ParentId, reply => reply.Id - 1)));

        var cards = (await talk.Team.Analyst.PageAsync(talk.Url())).QuerySelectorAll(".cm-thread > .cm-card");

        Assert.Equal(10_001, cards.Length);
        Assert.Equal("5", cards[^1].GetAttribute("data-depth"));
        Assert.Equal($"#{cards[^2].Id}", cards[^1].QuerySelector(".cm-reply-to")!.GetAttribute("href"));
        Assert.StartsWith("replying to Ana Lyst: Reply", cards[^1].QuerySelector(".cm-reply-to")!.TextContent);
    }

    [Fact]
    public async Task No_comments_yet_shows_only_when_there_are_none_and_otherwise_a_link_shows_what_is_hidden()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var reader = talk.Team.Analyst;
        var empty = await reader.PageAsync(talk.Url());
        Assert.Contains("No comments yet", empty.QuerySelector(".cm-empty")!.TextContent);
        Assert.NotNull(empty.QuerySelector("#cm-new:not([hidden]) textarea"));

        var id = await talk.PostAsync(reader);
        await talk.DoAsync(reader, id, "close");

        var hidden = (await reader.PageAsync(talk.Url())).QuerySelector(".cm-empty")!;
        Assert.DoesNotContain("No comments yet", hidden.TextContent);
        Assert.Equal("Show 1 closed thread", hidden.QuerySelector("a")!.TextContent);
        Assert.Equal(
            [id], Talk.Ids(await reader.PageAsync(hidden.QuerySelector("a")!.GetAttribute("href")!), ".cm-thread"));
    }

    [Fact]
    public async Task A_permalink_finds_a_reply_in_a_closed_thread_on_page_four()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var ids = await talk.SeedThreadsAsync(50, repliesEach: 1);
        foreach (var id in ids)
        {
            await talk.DoAsync(talk.Team.Admin, id, "close");
        }

        var reply = (await talk.StoredAsync()).Single(comment => comment.ParentId == ids[4]).Id;

        var location = (await talk.Team.Analyst.GetAsync($"{talk.Comments}/{reply}")).Location();

        Assert.Equal(talk.Url($"status=closed&page=4#comment-{reply}"), location);
        Assert.NotNull((await talk.Team.Analyst.PageAsync(location)).GetElementById($"comment-{reply}"));
    }

    [Fact]
    public async Task A_new_comment_is_led_to_whichever_filter_search_and_page_it_was_posted_from()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.SeedThreadsAsync(20);

        var response = await talk.TryPostAsync(
            talk.Team.Analyst, "New", ("view", $"{talk.Scope}&status=closed&sort=oldest&q=unrelated"));

        Assert.Equal(talk.Url($"sort=oldest&page=2#comment-{Talk.IdIn(response)}"), response.Location());
    }

    [Fact]
    public async Task A_card_shows_name_initials_and_times_and_keeps_a_former_members_name()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = await talk.Team.AddMemberAsync("anne", "Anne-Marie <de> la Tour");
        app.Clock.Advance(TimeSpan.FromMinutes(-5.2));
        var id = await talk.PostAsync(author, "See https://example.test/a?b=1&c=(2).");
        app.Clock.Reset();
        await talk.Team.DeactivateAsync(author);

        var card = await talk.CardAsync(talk.Team.Analyst, id);

        Assert.Equal("Anne-Marie <de> la Tour", card.QuerySelector("bdi.cm-name")!.TextContent);
        Assert.Equal("AT", card.QuerySelector(".cm-avatar")!.TextContent);
        Assert.Contains("former member", card.QuerySelector("header")!.TextContent);
        Assert.Matches(@"^\d minutes ago$", card.QuerySelector("time")!.TextContent);
        Assert.Equal("https://example.test/a?b=1&c=(2)", card.QuerySelector(".cm-body a")!.GetAttribute("href"));
        Assert.Equal(HttpStatusCode.NotFound, (await author.GetAsync(talk.Url())).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await talk.TryAsync(author, id, "close")).StatusCode);
    }
}

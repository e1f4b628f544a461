using AngleSharp.Dom;
using Comments.Threads;

namespace Grc.Web.Tests.Discussion;

public class PagingTests(SharedApp app) : IClassFixture<SharedApp>
{
    public static TheoryData<string> Sorts => [.. ThreadSort.All.Select(sort => sort.Key)];

    [Theory]
    [MemberData(nameof(Sorts))]
    public async Task Next_and_previous_continue_from_the_page_although_its_threads_were_closed(string sort)
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var admin = record.Team.Admin;
        for (var n = 0; n < 36; n++)
        {
            await (n % 3 == 0 ? a1 : record).PostAsync(admin, "A question", ("due", n % 2 == 0 ? $"2099-01-0{(n % 3) + 1}" : ""));
        }

        var all = await record.ThreadsAsync(admin, $"related=true&sort={sort}&size=all");
        var first = await admin.PageAsync(record.Url($"related=true&sort={sort}"));
        await admin.PostAsync($"{record.Comments}/close", [.. all[10..15].Select(id => ("selected", (object?)id))]);

        var second = await FollowAsync(admin, first, "next");
        await admin.PostAsync($"{record.Comments}/close", [.. all[15..17].Select(id => ("selected", (object?)id))]);
        var (third, back) = (await FollowAsync(admin, second, "next"), await FollowAsync(admin, second, "prev"));

        Assert.Equal([all[..15], all[15..30], all[30..], all[..10]], new[] { first, second, third, back }.Select(Threads));
        Assert.Equal(("11–25 of 31", "2"), (second.Text(".cm-pager > :first-child"), second.Text(".cm-pager [aria-current]")));
        Assert.Null(third.QuerySelector("[rel=next]"));
        Assert.Null(back.QuerySelector("[rel=prev]"));
    }

    [Theory]
    [InlineData("sort=oldest")]
    [InlineData("sort=newest")]
    [InlineData("sort=oldest&status=all&unread=true")]
    public async Task Next_shows_each_thread_once_although_some_are_answered_on_the_way(string view)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, colleague) = (talk.Team.Admin, talk.Team.Colleague);
        for (var n = 0; n < 35; n++)
        {
            await talk.PostAsync(colleague, "A question");
        }

        var all = Threads(await admin.PageAsync($"{talk.Comments}?{view}&size=all"));
        var first = await admin.PageAsync($"{talk.Comments}?{view}");
        await talk.ReplyAsync(admin, all[0]);
        await talk.ReplyAsync(admin, all[14]);
        await talk.ReplyAsync(colleague, all[32]);
        var second = await FollowAsync(admin, first, "next");
        await talk.ReplyAsync(admin, all[15]);
        await talk.ReplyAsync(colleague, all[3]);
        var third = await FollowAsync(admin, second, "next");

        Assert.Equal([all[..15], all[15..30], all[30..]], new[] { first, second, third }.Select(Threads));
        Assert.Equal("31–35 of 35", third.Text(".cm-pager > :first-child"));
        Assert.Null(third.QuerySelector("[rel=next]"));

        var back = await FollowAsync(admin, third, "prev");
        var start = await FollowAsync(admin, back, "prev");
        var again = await FollowAsync(admin, start, "next");
        Assert.Equal([all[15..30], all[..15], all[15..30]], new[] { back, start, again }.Select(Threads));
    }

    [Fact]
    public async Task Page_numbers_are_those_of_the_whole_list_wherever_next_has_led()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, threads) = (talk.Team.Admin, await talk.SeedThreadsAsync(40));
        var first = await admin.PageAsync(talk.Comments);
        static string Pager(IDocument page) => string.Join(
            ' ', page.QuerySelectorAll(".cm-pager > *").Select(one => one.HasAttribute("aria-current") ? $"[{one.TextContent}]" : one.TextContent));

        await talk.PostAsync(admin);
        Assert.Equal("17–31 of 41 Previous 1 [2] 3 Next", Pager(await FollowAsync(admin, first, "next")));

        await admin.PostAsync($"{talk.Comments}/close", [.. threads[5..35].Select(id => ("selected", (object?)id))]);
        Assert.Equal("7–11 of 11 Previous [1]", Pager(await FollowAsync(admin, first, "next")));
    }

    [Fact]
    public async Task Under_oldest_a_thread_that_was_started_on_the_way_comes_last()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, threads) = (talk.Team.Admin, await talk.SeedThreadsAsync(16));
        var first = await admin.PageAsync($"{talk.Comments}?sort=oldest");

        var started = await talk.PostAsync(admin, "A new question");

        Assert.Equal([threads[15], started], Threads(await FollowAsync(admin, first, "next")));
    }

    [Fact]
    public async Task A_place_past_the_end_is_the_last_page_and_one_that_cannot_be_read_is_ignored()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, threads) = (talk.Team.Admin, await talk.SeedThreadsAsync(16));

        Assert.Equal([threads[0]], await talk.ThreadsAsync(admin, "pageAfter=newest.0.0"));
        foreach (var cursor in new[] { "x", "due.5.5", $"newest.{long.MaxValue}.1", "newest.-1.1", "newest.1.1.1.1", $"newest.1.1.{long.MaxValue}" })
        {
            Assert.Equal(15, (await talk.ThreadsAsync(admin, $"pageAfter={cursor}&pageBefore={cursor}")).Count);
        }
    }

    [Fact]
    public async Task Next_in_the_unread_inbox_skips_no_line_after_some_were_read()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var reader = talk.Team.Colleague;
        List<long> threads = [];
        for (var n = 0; n < 33; n++)
        {
            threads.Add(await talk.PostAsync(talk.Team.Admin, "@colleague"));
        }

        var first = await reader.PageAsync($"{talk.Team.Root}/inbox?unread=true");
        await reader.GetAsync($"{talk.Comments}/{threads[^1]}");

        Assert.Equal(
            threads[..3].Select(id => $"{talk.Comments}/{id}").Reverse(),
            (await FollowAsync(reader, first, "next")).QuerySelectorAll(".cm-lines a").Select(link => link.GetAttribute("href")));
    }

    private static List<long> Threads(IDocument page) => Talk.Ids(page, ".cm-thread");

    private static async Task<IDocument> FollowAsync(Person who, IDocument page, string rel) =>
        await who.PageAsync(page.QuerySelector($".cm-pager [rel={rel}]")!.GetAttribute("href")!);
}

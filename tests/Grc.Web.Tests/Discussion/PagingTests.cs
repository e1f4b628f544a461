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

    [Fact]
    public async Task Under_oldest_answering_threads_skips_none_of_the_next_page()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, threads) = (talk.Team.Admin, await talk.SeedThreadsAsync(30));
        var first = await admin.PageAsync($"{talk.Comments}?sort=oldest");

        await talk.ReplyAsync(admin, threads[0]);
        await talk.ReplyAsync(admin, threads[14]);

        Assert.Equal(threads[15..], Threads(await FollowAsync(admin, first, "next")));
    }

    [Fact]
    public async Task A_place_past_the_end_is_the_last_page_and_one_that_cannot_be_read_is_ignored()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, threads) = (talk.Team.Admin, await talk.SeedThreadsAsync(16));

        Assert.Equal([threads[0]], await talk.ThreadsAsync(admin, "pageAfter=newest.0.0"));
        foreach (var cursor in new[] { "x", "due.5.5", $"newest.{long.MaxValue}.1", "newest.-1.1" })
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

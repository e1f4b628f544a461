using AngleSharp.Dom;
using Comments.Core;
using Comments.Threads;
using Grc.Web.Tests.Evidence;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class ManyUnreadTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Counting_stops_at_a_thousand_but_paging_and_the_export_reach_every_thread(bool tooManyToRemember)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (reader, url) = (talk.Team.Colleague, $"{talk.Comments}?unread=true&size=100");
        var hidden = new Talk(talk.Team, "record", await talk.Team.AddRecordAsync());
        await talk.Team.RestrictRecordAsync(hidden.Id);
        await SeedUnreadAsync(hidden, tooManyToRemember ? 9_000 : 1);
        var threads = await SeedUnreadAsync(talk, 1_105);
        foreach (var id in threads[..3])
        {
            await talk.DoAsync(talk.Team.Analyst, id, "close");
        }

        var (first, tenth, last) =
            (await reader.PageAsync(url), await reader.PageAsync($"{url}&page=10"), await reader.PageAsync($"{url}&page=99"));

        Assert.Equal(("1003+ 1000+ 3", "1–100 of 1,000+"), Numbers(first));
        Assert.Equal(Numbers(first).Counts, Numbers(await reader.PageAsync($"{url}&thread={threads[0]}")).Counts);
        Assert.Equal(tooManyToRemember, app.Services.GetRequiredService<LastUnread>()
            .Of(new(talk.Team.Slug, $"{reader.MemberId}"))!.Ids is null);
        Assert.Equal(threads[^100..], Talk.Ids(first, ".cm-thread").Order());
        Assert.Equal(("1105 1102 3", "901–1,000 of 1,102"), Numbers(tenth));
        Assert.NotNull(tenth.QuerySelector("[rel=next]"));
        Assert.Equal([threads[4], threads[3]], Talk.Ids(last, ".cm-thread"));
        Assert.Equal(1_102, (await reader.CsvAsync($"{talk.Comments}/export?unread=true")).Count);
    }

    [Fact]
    public async Task Hidden_threads_never_cut_a_count_short_and_restricted_ones_are_marked_either_way()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, url) = (record.Team, $"{record.Comments}?unread=true");
        await SeedUnreadAsync(record, 999);
        await SeedUnreadAsync(a1, 1);
        await team.RestrictRequirementAsync(a1.Id, team.Colleague);
        await team.RestrictRequirementAsync(b.Id);
        var before = await team.Colleague.PageAsync(url);

        await SeedUnreadAsync(b, 5);

        var (kept, admitted) = (await team.Colleague.PageAsync(url), await team.Admin.PageAsync(url));
        Assert.Equal(("1000 1000 0", "1–15 of 1,000"), Numbers(kept));
        Assert.Equal(before.Text(".cm-list"), kept.Text(".cm-list"));
        Assert.Equal(("It includes 1 restricted thread.", 1), Restricted(kept));
        Assert.Equal(("1000+ 1000+ 0", "1–15 of 1,000+"), Numbers(admitted));
        Assert.Equal(("It may include restricted threads.", 6), Restricted(admitted));
    }

    [Fact]
    public async Task An_empty_list_does_not_give_a_count_that_stopped_as_exact()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await SeedUnreadAsync(talk, 1_001);

        var page = await talk.Team.Colleague.PageAsync($"{talk.Comments}?unread=true&status=closed");

        Assert.Equal("Show over 1,000 open threads", page.Text(".cm-empty a"));
    }

    [Theory]
    [InlineData("unread=true")]
    [InlineData("q=waiver")]
    public async Task The_tenants_list_counts_and_pages_as_the_items_own_does_in_every_order(string filter)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (writer, reader) = (talk.Team.Analyst, talk.Team.Colleague);
        reader.Client.DefaultRequestHeaders.Add("Cookie", "comments=script");
        await talk.PostAsync(reader, "Passes neither filter");
        List<long> threads = [];
        for (var n = 0; n < 21; n++)
        {
            threads.Add(await talk.PostAsync(writer, "A waiver", ("due", n % 2 == 0 ? $"2099-01-0{(n % 7) + 1}" : "")));
        }

        await talk.ReplyAsync(writer, threads[4]);
        foreach (var id in threads[7..10])
        {
            await talk.DoAsync(writer, id, "close");
        }

        Assert.Equal(11, (await talk.StoredAsync()).Count(comment => comment.DueOn is not null));
        foreach (var (query, shown) in
            from sort in ThreadSort.All
            from list in new[] { ("open", 1, 15), ("open", 2, 3), ("closed", 1, 3), ("all", 2, 6) }
            select ($"{filter}&sort={sort.Key}&status={list.Item1}&page={list.Item2}", list.Item3))
        {
            var (tenants, items) = (await reader.PageAsync($"{talk.Comments}?{query}"), await reader.PageAsync(talk.Url(query)));

            Assert.Equal(("21 18 3", Numbers(items).Range), Numbers(tenants));
            Assert.Equal(shown, Talk.Ids(tenants, ".cm-thread").Count);
            Assert.Equal(Talk.Ids(items, ".cm-thread"), Talk.Ids(tenants, ".cm-thread"));
        }
    }

    private static (string Counts, string? Range) Numbers(IDocument page) =>
        (string.Join(' ', page.QuerySelectorAll(".cm-filters span").Select(count => count.TextContent)), page.Text(".cm-pager > :first-child"));

    private static (string?, int) Restricted(IDocument page) =>
        (page.Text(".cm-export .cm-caution"), page.QuerySelectorAll(".cm-marks .cm-confidential").Length);

    private static async Task<List<long>> SeedUnreadAsync(Talk talk, int count)
    {
        var threads = await talk.SeedThreadsAsync(count);
        await talk.Team.InDbAsync(db => db.Set<Comment>().Where(thread => thread.IsNews == null).ExecuteUpdateAsync(set => set
            .SetProperty(thread => thread.IsNews, true)
            .SetProperty(thread => thread.LastNewsId, thread => thread.Id)
            .SetProperty(thread => thread.LastNewsBy, thread => thread.CreatedBy)));
        return threads;
    }
}

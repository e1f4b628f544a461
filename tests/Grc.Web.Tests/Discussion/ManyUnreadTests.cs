using AngleSharp.Dom;
using Comments.Core;
using Comments.Threads;
using Grc.Web.Tests.Evidence;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class ManyUnreadTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Counts_are_exact_for_a_reader_who_catches_up_in_several_batches_and_leave_out_what_is_hidden()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, url) = (record.Team, $"{record.Comments}?unread=true&size=100");
        await team.RestrictRequirementAsync(a1.Id, team.Colleague);
        await team.RestrictRequirementAsync(b.Id);
        await SeedUnreadAsync(b, UnreadThreads.BatchSize - 500);
        var threads = await SeedUnreadAsync(record, 1_105);
        await SeedUnreadAsync(a1, 1);
        foreach (var id in threads[..3])
        {
            await record.DoAsync(team.Admin, id, "close");
        }

        var (first, last) = (await team.Colleague.PageAsync(url), await team.Colleague.PageAsync($"{url}&page=99"));

        Assert.Equal(("1106 1103 3", "1–100 of 1,103"), Numbers(first));
        Assert.Equal(("It includes 1 restricted thread.", 1), Restricted(first));
        Assert.Equal([threads[5], threads[4], threads[3]], Talk.Ids(last, ".cm-thread"));
        Assert.Equal(1_103, (await team.Colleague.CsvAsync($"{record.Comments}/export?unread=true")).Count);
    }

    [Fact]
    public async Task Every_filter_works_beside_the_unread_one_on_pages_in_exports_and_in_the_api()
    {
        var (talk, _, _) = await Talk.OnLinkedRecordAsync(app);
        var (writer, reader) = (talk.Team.Analyst, talk.Team.Admin);
        var script = await talk.Team.ScriptAsync(reader);
        await talk.PostAsync(writer, "For @admin", ("assignee", "admin"), ("due", "2020-01-31"));
        await talk.ReplyAsync(writer, await talk.PostAsync(reader));
        Dictionary<string, string> values = new()
        {
            ["q"] = "answer",
            ["assignee"] = "me",
            ["author"] = "admin",
            ["sharing"] = "internal",
            ["type"] = "record",
            ["branch"] = $"1&related=true&{talk.Scope}",
        };

        foreach (var filter in app.Services.GetServices<ThreadFilter>().Where(filter => filter != ThreadFilters.Unread))
        {
            var query = $"{filter.Name}={(filter.CheckboxLabel is null ? values[filter.Name] : "true")}";
            var alone = (await script.GetAsync($"{talk.Team.Api()}/threads?{query}").JsonAsync()).Each("id");

            Assert.Equal(alone, (await script.GetAsync($"{talk.Team.Api()}/threads?unread=true&{query}").JsonAsync()).Each("id"));
            Assert.Equal(
                (await reader.CsvAsync($"{talk.Comments}/export?{query}")).Count,
                (await reader.CsvAsync($"{talk.Comments}/export?unread=true&{query}")).Count);
            Assert.Equal(
                Talk.Ids(await reader.PageAsync($"{talk.Comments}?{query}"), ".cm-thread"),
                Talk.Ids(await reader.PageAsync($"{talk.Comments}?unread=true&{query}"), ".cm-thread"));
        }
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
        (page.Text(".cm-export .cm-caution"), page.QuerySelectorAll(".cm-where .cm-confidential").Length);

    private static async Task<List<long>> SeedUnreadAsync(Talk talk, int count)
    {
        var threads = await talk.SeedThreadsAsync(count);
        await talk.Team.InDbAsync(db => db.Set<Comment>().Where(thread => thread.IsNews == null).ExecuteUpdateAsync(set => set
            .SetProperty(thread => thread.IsNews, true)
            .SetProperty(thread => thread.LastNewsId, thread => thread.Id)));
        return threads;
    }
}

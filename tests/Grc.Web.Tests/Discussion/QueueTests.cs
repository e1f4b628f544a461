using Comments.Core;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Discussion;

public class QueueTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_blank_selection_is_refused_as_none()
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var page = await talk.Team.Admin.PostAsync($"{talk.Comments}/close", ("selected", "")).RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Contains("Select from 1 to 100 threads", page.Text("main"));
    }

    [Fact]
    public async Task Several_threads_close_at_once_and_the_rest_are_named_with_the_reason()
    {
        var (talk, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, me) = (talk.Team, talk.Team.Analyst);
        long[] ids =
            [await talk.PostAsync(me), await talk.PostAsync(me), await talk.PostAsync(team.Admin), await a1.PostAsync(me)];
        await team.RestrictRequirementAsync(a1.Id);

        var response = await me.PostAsync($"{talk.Comments}/close", [.. ids.Select(id => ("selected", (object?)id))]);

        var page = await me.PageAsync(response.Location());
        Assert.StartsWith($"Closed 2 threads. Not #{ids[2]}: Only the person who started", page.Text(".cm-notice"));
        Assert.Equal([true, true, false, false], (await talk.StoredAsync()).Select(thread => thread.ClosedAt is not null));
        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task What_arrives_after_the_page_was_drawn_keeps_a_selected_thread_open_and_outlasts_a_closing_unread()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst, "For @admin"));
        var page = await me.PageAsync(talk.Comments);
        var drawn = ("drawn", page.Field("drawn"));
        await talk.ReplyAsync(talk.Team.Analyst, id, "Not yet, @admin");

        var response = await me.PostAsync($"{talk.Comments}/close", ("selected", page.Field("selected")), drawn);
        Assert.StartsWith(
            $"Closed 0 threads. Not #{id}: Somebody has written", (await me.PageAsync(response.Location()))
                .Text(".cm-notice"));
        await talk.TryAsync(me, id, "close", drawn);

        var inbox = await me.PageAsync($"{talk.Team.Root}/inbox");
        Assert.Equal(["Not yet, @Ada Admin"], inbox.Texts(".cm-unread .cm-excerpt"));
        Assert.Equal(["2 new"], inbox.Texts(".cm-unread .cm-count"));
    }

    [Fact]
    public async Task A_hosts_own_author_parameter_does_not_filter_an_items_threads()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst);

        Assert.Equal([id], await talk.ThreadsAsync(talk.Team.Admin, "author=smith"));
    }

    [Fact]
    public async Task The_author_filter_also_narrows_an_export_and_an_unknown_handle_finds_nothing()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (theirs, me) = (await talk.PostAsync(talk.Team.Colleague), talk.Team.Admin);
        await talk.ReplyAsync(talk.Team.Colleague, await talk.PostAsync(me));

        Assert.Equal([theirs], Talk.Ids(await me.PageAsync($"{talk.Comments}?author=@Colleague"), ".cm-thread"));
        Assert.Empty(Talk.Ids(await me.PageAsync($"{talk.Comments}?author=nobody"), ".cm-thread"));
        Assert.Single(await me.CsvAsync($"{talk.Comments}/export?author=colleague"));
    }

    [Theory]
    [InlineData("keys lost", "first second")]
    [InlineData("\"lost keys\"", "first")]
    [InlineData("OST ey badge", "second")]
    [InlineData("A.1", "second")]
    [InlineData("a.1 lost", "second")]
    [InlineData("access policy", "first")]
    [InlineData("description", "")]
    [InlineData("‘two keys’,", "first")]
    [InlineData("「lost keys」", "first")]
    [InlineData("@Col League both", "second")]
    [InlineData("Lyst", "")]
    public async Task A_search_finds_all_words_anywhere_in_a_thread_or_its_items_name_also_in_the_past(
        string sought, string found)
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var admin = record.Team.Admin;
        var first = await record.PostAsync(admin, "Two lost\nkeys");
        var second = await a1.PostAsync(admin, "Keys and a badge");
        await a1.ReplyAsync(admin, second, "Both are lost, @colleague");
        var query = $"sort=created-oldest&q={Uri.EscapeDataString(sought)}";

        var listed = Talk.Ids(await admin.PageAsync($"{record.Comments}?{query}"), ".cm-thread");
        var past = await admin.CsvAsync($"{record.Comments}/export?{query}&asOf=2999-01-01T00:00");

        Assert.Equal(found, string.Join(' ', listed.Select(id => id == first ? "first" : "second")));
        Assert.Equal(listed.Sum(id => id == first ? 1 : 2), past.Count);
    }

    [Fact]
    public async Task A_records_search_says_when_its_requirements_have_hits()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        await a1.PostAsync(record.Team.Admin, "Backups");
        await b.PostAsync(record.Team.Admin, "Backups");
        await record.Team.RestrictRequirementAsync(b.Id);

        var link = (await record.Team.Analyst.PageAsync(record.Url("q=backups"))).QuerySelector(".cm-related-hits")!;

        Assert.Equal("1 thread there matches", link.TextContent);
        Assert.Single((await record.Team.Analyst.PageAsync(link.GetAttribute("href")!)).QuerySelectorAll(".cm-thread"));
    }

    [Fact]
    public async Task Comments_from_before_an_upgrade_are_refolded_from_where_that_stopped()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var ids = await talk.SeedThreadsAsync(200);
        await talk.PostAsync(talk.Team.Admin, "A résumé");
        await talk.Team.InDbAsync(async db =>
            await db.Set<Comment>().ExecuteUpdateAsync(set => set.SetProperty(comment => comment.SearchText, "stale"))
            + await db.Set<LogHead>().ExecuteUpdateAsync(
                set => set.SetProperty(head => head.FoldedBy, (int?)null).SetProperty(head => head.RefoldedUpTo, ids[4])));

        Assert.Single(await talk.ThreadsAsync(talk.Team.Admin, "q=resume"));
        Assert.Equal(5, (await talk.StoredAsync()).Count(comment => comment.SearchText == "stale"));
    }

    [Fact]
    public async Task A_mention_that_arrives_while_a_reply_is_typed_stays_unread()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst, "For @admin"));
        var drawn = (await me.PageAsync(talk.Comments)).Field("drawn");
        await talk.ReplyAsync(talk.Team.Analyst, id, "Wait, @admin");

        await talk.ReplyAsync(me, id, "Fine", ("drawn", drawn));

        Assert.Equal(["Wait, @Ada Admin"], (await me.PageAsync($"{talk.Team.Root}/inbox")).Texts(".cm-unread .cm-excerpt"));
        await talk.ReplyAsync(me, id, "From a page that is out of date", ("drawn", "unreadable"));
    }
}

namespace Grc.Web.Tests.Discussion;

public class AllThreadsTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task It_lists_every_visible_thread_with_its_parent_and_each_filter_narrows_it()
    {
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(app);
        var (me, other) = (record.Team.Analyst, record.Team.Colleague);
        var foreign = await Talk.OnNewRecordAsync(app);
        await foreign.PostAsync(foreign.Team.Admin);
        app.Clock.Advance(TimeSpan.FromDays(-14.1));
        var (quiet, revived) = (await record.PostAsync(other), await record.PostAsync(other));
        app.Clock.Reset();
        await record.ReplyAsync(other, revived, "Over to @analyst");
        var mine = await requirement.PostAsync(me);
        async Task<List<long>> ListAsync(string query) =>
            Talk.Ids(await me.PageAsync($"{record.Comments}?{query}"), ".cm-thread");

        Assert.Equal([mine, revived, quiet], await ListAsync(""));
        Assert.Equal([mine], await ListAsync("type=requirement"));
        Assert.Equal([mine], await ListAsync("mine=true"));
        Assert.Equal([revived], await ListAsync("mentioned=true"));
        Assert.Equal([mine, quiet], await ListAsync("unanswered=true"));
        Assert.Equal([quiet], await ListAsync("quiet=true"));
        Assert.Empty(await ListAsync("quiet=true&mine=true"));
        var page = await me.PageAsync(record.Comments);
        Assert.Equal(
            ["A.1 Title of A.1", "POL-1 Access policy", "POL-1 Access policy"],
            page.QuerySelectorAll(".cm-on a").Select(link => link.TextContent));
        Assert.Equal(
            ["", "record", "requirement"],
            page.QuerySelectorAll("#cm-type option").Select(option => option.GetAttribute("value")));
    }

    [Fact]
    public async Task Each_filter_in_use_is_named_above_the_list_with_a_link_that_removes_it_alone()
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var page = await talk.Team.Analyst.PageAsync($"{talk.Comments}?sort=due&assignee=me&author=<b>&overdue=true&page=2");

        Assert.Equal(
            [
                ("Assigned to me", "?sort=due&author=%3Cb%3E&overdue=true"),
                ("Started by @<b>", "?sort=due&assignee=me&overdue=true"),
                ("Overdue", "?sort=due&assignee=me&author=%3Cb%3E"),
            ],
            page.QuerySelectorAll(".cm-chip").Select(chip => (chip.TextContent, chip.GetAttribute("href")!.Replace(talk.Comments, ""))));
    }

    [Fact]
    public async Task Replying_and_closing_stay_on_it()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst));
        var view = (await admin.PageAsync($"{talk.Comments}?sort=oldest")).QuerySelector(
            "#cm-post [name=view]")!.GetAttribute("value");

        var replied = await talk.TryAsync(admin, id, "replies", ("body", "Done"), ("view", view));
        var closed = await talk.TryAsync(admin, id, "close", ("view", view));

        Assert.StartsWith($"{talk.Comments}?sort=oldest#comment-", replied.Location());
        Assert.Equal($"{talk.Comments}?status=closed&sort=oldest#comment-{id}", closed.Location());
    }

    [Fact]
    public async Task A_search_finds_every_thread_whether_its_word_is_rare_or_common()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.SeedThreadsAsync(1100);

        foreach (var (sought, count) in new[] { ("thread", 1100), ("\"thread 10\"", 111) })
        {
            var page = await talk.Team.Analyst.PageAsync($"{talk.Comments}?q={sought}&size=100&page=2");
            Assert.Equal($"Open {count}", page.QuerySelector(".cm-filters [aria-current]")!.TextContent);
            Assert.Equal(Math.Min(100, count - 100), page.QuerySelectorAll("mark").Length);
        }
    }

    [Theory]
    [InlineData("NÖ", "un café noir", "no")]
    [InlineData("the", "UN THE\u0301 NOIR", "THE\u0301")]
    [InlineData("ΟΔΟΣ", "η οδος", "οδος")]
    [InlineData("0%", "100% done", "0%")]
    [InlineData("\"e!\"", "Done!", "e!")]
    [InlineData("mfa?", "Turn on MFA now", "MFA")]
    [InlineData("(mfa)!", "Turn on MFA now", "MFA")]
    [InlineData("(AC-2(1))", "See AC-2(1) first", "AC-2(1)")]
    [InlineData("a_c", "a_c", "a_c")]
    [InlineData("[ab]", "see [AB]", "[AB]")]
    [InlineData("c:\\", "C:\\temp", "C:\\")]
    [InlineData("\"'; <b>\"", "x'; <b>", "'; <b>")]
    [InlineData("EXAMPLE", "https://example.test/x", "example")]
    public async Task Search_ignores_case_takes_wildcards_as_text_marks_the_hit_and_brings_the_whole_thread(
        string sought, string text, string marked)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var who = talk.Team.Analyst;
        await talk.PostAsync(who, "cafe 100 abc a c:");
        var thread = await talk.PostAsync(who, "Top");
        var reply = await talk.ReplyAsync(who, thread, text);
        var query = $"q={Uri.EscapeDataString(sought)}";

        foreach (var url in new[] { talk.Url(query), $"{talk.Comments}?{query}" })
        {
            var page = await who.PageAsync(url);
            Assert.Equal([thread, reply], Talk.Ids(page, ".cm-card"));
            Assert.Equal(marked, Assert.Single(page.QuerySelectorAll("mark")).TextContent);
            Assert.Equal("Open 1", page.QuerySelector(".cm-filters [aria-current]")!.TextContent);
        }
    }
}

using AngleSharp.Dom;

namespace Grc.Web.Tests.Discussion;

public class QueueTableTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_row_has_the_first_line_then_item_assignee_and_due_date_under_a_heading_that_names_the_list()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.PostAsync(talk.Team.Admin, "\n Ask @colleague\nThe details", ("assignee", "Ana Lyst"), ("due", "2020-01-31"));

        var mine = await talk.Team.Analyst.PageAsync($"{talk.Comments}?assignee=me");

        Assert.Equal(
            ["Ask @Col League", "POL-1 Access policy", "Assigned to Ana Lyst", "Overdue: 31 Jan 2020"],
            mine.Texts(".cm-words, .cm-where, .cm-who, .cm-when"));
        Assert.Equal(("Assigned to me", "Assigned to me · Test team"), (mine.Text("h1"), mine.Title));
        Assert.Equal("Threads", (await talk.Team.Analyst.PageAsync(talk.Comments)).Text("h1"));
    }

    [Fact]
    public async Task Selected_threads_get_an_assignee_or_a_date_and_keep_the_other_and_those_refused_are_named()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Analyst;
        long[] ids = [await talk.PostAsync(me, "One", ("due", "2099-01-01")), await talk.PostAsync(me), await talk.PostAsync(talk.Team.Admin)];
        async Task<string?> SendAsync(string name, string value)
        {
            var sent = await me.PostAsync($"{talk.Comments}/assign", [.. ids.Select(id => ("selected", (object?)id)), (name, value)]);
            return (await me.PageAsync(sent.Location())).Text(".cm > .cm-notice");
        }

        async Task<IEnumerable<string>> StoredAsync() => (await talk.StoredAsync()).Select(thread => $"{thread.AssigneeId is not null} {thread.DueOn:O}");

        Assert.StartsWith($"Updated 2 threads. Not #{ids[2]}: Only the person who started", await SendAsync("assignee", "colleague"));
        Assert.Equal(["True 2099-01-01", "True ", "False "], await StoredAsync());
        await SendAsync("due", "2099-02-02");
        Assert.Equal(["True 2099-02-02", "True 2099-02-02", "False "], await StoredAsync());
        await SendAsync("clear", "assignee");
        Assert.Equal(["False 2099-02-02", "False 2099-02-02", "False "], await StoredAsync());
    }

    [Theory]
    [InlineData("", "Choose an assignee or a due date.")]
    [InlineData("soon", "cannot be a due date")]
    public async Task A_change_to_selected_threads_that_makes_no_sense_is_refused_with_its_cause(string due, string message)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Admin);

        var refused = await talk.Team.Admin.PostAsync($"{talk.Comments}/assign", ("selected", id), ("assignee", ""), ("due", due));

        Assert.Contains(message, await refused.TextAsync(HttpStatusCode.BadRequest));
    }

    [Fact]
    public async Task The_filters_offer_the_people_of_other_pages_and_choose_between_shared_and_internal()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var admin = talk.Team.Admin;
        await talk.Team.AddGuestAsync("north", talk.Id);
        var shared = await talk.PostAsync(talk.Team.Colleague, "Shared", ("share", "north"));
        var others = await talk.SeedThreadsAsync(15);

        var page = await admin.PageAsync($"{talk.Comments}?sharing=internal&size=50");

        Assert.Equal(["Anybody", "Ana Lyst", "Col League"], page.Texts("select[name=author] option"));
        Assert.Equal(others, Talk.Ids(page, ".cm-thread").Order());
        Assert.Equal([shared], await talk.ThreadsAsync(admin, "sharing=shared"));
        Assert.Contains("must be one of", await (await admin.GetAsync($"{talk.Comments}/export?sharing=Shared")).TextAsync(HttpStatusCode.BadRequest));
    }

    [Fact]
    public async Task A_search_for_a_number_finds_and_opens_that_comments_thread_if_one_may_see_it()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Admin));
        var reply = await talk.ReplyAsync(me, id);
        await talk.PostAsync(me);

        Assert.Equal([id], Talk.Ids(await me.PageAsync($"{talk.Comments}?q=%23{reply}"), ".cm-thread:has(> [open])"));
        Assert.Equal([id], await talk.ThreadsAsync(me, $"q=%23{id}"));
        await talk.Team.RestrictRecordAsync(talk.Id);
        Assert.Empty(Talk.Ids(await me.PageAsync($"{talk.Comments}?q=%23{id}"), ".cm-thread"));
    }

    [Fact]
    public async Task Two_inbox_lines_for_the_same_words_on_the_same_item_name_their_threads()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Analyst;
        var (backups, firewall) = (await talk.PostAsync(me, "Backups\nand more"), await talk.PostAsync(me, "Firewall"));
        await talk.ReplyAsync(talk.Team.Admin, backups, "Done");
        await talk.ReplyAsync(talk.Team.Admin, firewall, "Done");

        Assert.Equal([$"#{firewall} Firewall", $"#{backups} Backups"], (await me.PageAsync($"{talk.Team.Root}/inbox")).Texts(".cm-subject"));
    }

    [Theory]
    [InlineData(15, "", null)]
    [InlineData(15, "size=50", "INPUT")]
    [InlineData(16, "", "SELECT")]
    public async Task The_page_size_is_offered_only_where_it_divides_the_list_and_is_kept_otherwise(int threads, string query, string? control)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.SeedThreadsAsync(threads);

        var page = await talk.Team.Admin.PageAsync(talk.Url(query));

        Assert.Equal(control, page.QuerySelectorAll("[name=size]:not(.cm-export *)").SingleOrDefault()?.TagName);
    }

    [Fact]
    public async Task Every_list_says_who_reads_a_thread_by_what_each_firm_sees_of_its_own_item()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, admin) = (record.Team, record.Team.Admin);
        var unshared = new Talk(team, "record", await team.AddRecordAsync("POL-2"));
        await team.AddGuestAsync("north", record.Id);
        var lost = await b.PostAsync(admin, "Lost", ("share", "north"));
        await a1.PostAsync(admin, "Kept", ("share", "north"));
        foreach (var talk in new[] { record, a1, b, unshared })
        {
            await talk.PostAsync(admin);
        }

        await team.RestrictRequirementAsync(b.Id);
        static IEnumerable<string> Bands(IDocument page) => page.QuerySelectorAll(".cm-thread").Select(thread => thread.Text(".cm-readers"));
        string[] shared = ["Shared with North Audit (no longer sees this item)", "Shared with North Audit"];

        Assert.Equal([.. shared, "Internal", "Internal", ""], Bands(await admin.PageAsync(record.Url("related=true&sort=oldest"))));
        Assert.Equal([.. shared, "", "", "", ""], Bands(await admin.PageAsync($"{record.Comments}?sort=oldest")));
        Assert.Empty((await admin.PageAsync(unshared.Url())).QuerySelectorAll(".cm-thread-info, #cm-new .cm-readers"));
        Assert.Equal("Shared: North Audit cannot read this now", (await admin.PageAsync($"{b.Comments}/{lost}/replies")).Text(".cm-readers"));
    }
}

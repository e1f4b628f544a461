namespace Grc.Web.Tests.Discussion;

public class RelatedThreadsTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task The_checkbox_merges_linked_requirements_threads_and_marks_each_with_its_id()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var who = record.Team.Analyst;
        var unlinked = new Talk(record.Team, "requirement", (await record.Team.AddLibraryAsync("Z"))["Z"].Id);
        long[] ids = [await a1.PostAsync(who), await record.PostAsync(who), await b.PostAsync(who), await unlinked.PostAsync(who)];
        await b.ReplyAsync(who, ids[2]);

        var page = await who.PageAsync(record.Url("related=true"));

        Assert.Equal([ids[1]], await record.ThreadsAsync(who));
        Assert.Equal([ids[2], ids[1], ids[0]], Talk.Ids(page, ".cm-thread"));
        Assert.Equal(
            ["[B]", "[A.1]"], page.QuerySelectorAll("header > button.cm-code").Select(button => button.TextContent));
        Assert.Equal(
            "Show all comments from requirements",
            page.QuerySelector("#cm-related[checked]")!.ParentElement!.TextContent.Trim());
        Assert.Null((await who.PageAsync(a1.Url("related=true"))).QuerySelector("#cm-related"));
    }

    [Fact]
    public async Task The_popup_holds_the_same_summary_as_the_top_of_the_requirements_page()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var who = record.Team.Analyst;
        await a1.PostAsync(who);
        var pointer = (await who.PageAsync(record.Url())).QuerySelector(".cm-empty a")!;
        Assert.Equal("Show 1 thread from requirements", pointer.TextContent);
        var url = (await who.PageAsync(pointer.GetAttribute("href")!)).QuerySelector(".cm-code")!.GetAttribute(
            "data-url")!;

        var popup = await who.PageAsync(url);

        Assert.Contains("Title of A", popup.QuerySelector(".breadcrumb")!.TextContent);
        Assert.Contains(
            "Title of A.1", popup.QuerySelector($"a[href='{record.Team.Root}/requirements/{a1.Id}']")!.TextContent);
        Assert.Contains("Description of A.1.", popup.Body!.TextContent);
        Assert.Equal(
            (await who.PageAsync(a1.Url())).QuerySelector(".breadcrumb")!.OuterHtml,
            popup.QuerySelector(".breadcrumb")!.OuterHtml);
    }

    [Fact]
    public async Task A_reply_from_the_record_belongs_to_the_requirement_and_stays_on_the_record()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var who = record.Team.Analyst;
        var thread = await a1.PostAsync(who);

        var response = await record.TryAsync(
            who, thread, "replies", ("body", "Seen from the record"), ("view", $"{record.Scope}&related=true"));

        Assert.Equal(record.Url($"related=true#comment-{Talk.IdIn(response)}"), response.Location());
        Assert.All(
            await record.StoredAsync(),
            comment => Assert.Equal(("requirement", a1.Id), (comment.CommentableType, comment.CommentableId)));
        Assert.All(
            await record.LogAsync(),
            entry => Assert.Equal(("requirement", a1.Id), (entry.CommentableType, entry.CommentableId)));
    }

    [Fact]
    public async Task A_posted_view_of_a_hidden_record_is_not_led_to()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        await record.Team.RestrictRecordAsync(record.Id);

        var response = await a1.TryPostAsync(
            record.Team.Analyst, "Is it linked?", ("view", $"{record.Scope}&related=true"));

        Assert.StartsWith(a1.Url(), response.Location());
    }

    [Fact]
    public async Task The_activity_tab_has_a_line_for_each_thing_done_with_who_and_when_and_can_add_the_requirements()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (author, admin) = (record.Team.Analyst, record.Team.Admin);
        var id = await record.PostAsync(author);
        await record.EditAsync(author, id, "Changed");
        await record.DoAsync(admin, id, "close");
        await record.DoAsync(author, id, "reopen");
        for (var i = 0; i < 23; i++)
        {
            await a1.PostAsync(author);
        }

        var own = (await author.PageAsync(record.Url(tab: "activity"))).QuerySelectorAll(".cm-lines li");

        Assert.Equal(
            [
                ("comment_reopened", "Ana Lyst", "closed → open"), ("comment_closed", "Ada Admin", "open → closed"),
                ("comment_edited", "Ana Lyst", null), ("comment_created", "Ana Lyst", null),
            ],
            own.Select(line =>
                (line.GetAttribute("data-event"), line.QuerySelector(".cm-name")!.TextContent, line.QuerySelector(
                    ".cm-tag")?.TextContent)));
        Assert.Equal(
            [false, false, false, true],
            own.Select(line => line.TextContent.Contains("Edited since", StringComparison.Ordinal)));
        Assert.Contains("Ana Lyst started a thread", own[^1].Text("div"));
        Assert.DoesNotContain(own, line => line.TextContent.Contains("comment_", StringComparison.Ordinal));
        Assert.All(own, line => Assert.EndsWith("UTC", line.QuerySelector("time")!.TextContent));
        Assert.Equal(
            25, (await author.PageAsync(record.Url("related=true", "activity"))).QuerySelectorAll(".cm-lines li").Length);
        Assert.Equal(
            2,
            (await author.PageAsync(record.Url("related=true&page=2", "activity"))).QuerySelectorAll(
                ".cm-lines li").Length);
    }
}

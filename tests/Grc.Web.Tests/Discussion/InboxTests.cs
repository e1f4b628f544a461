using Comments.Inbox;
using static Comments.Inbox.NotificationKind;

namespace Grc.Web.Tests.Discussion;

internal static class Inboxes
{
    /// <summary>The lines of somebody's inbox, newest first.</summary>
    public static async Task<string[]> InboxAsync(this Talk talk, Person who, string which = "li") =>
        [.. (await who.PageAsync($"{talk.Team.Root}/inbox")).QuerySelectorAll($".cm-lines {which} p:first-child > a")
            .Select(link => link.TextContent)];

    /// <summary>Everything that somebody has been told, oldest first, where the inbox has a line for each thread.</summary>
    public static Task<List<NotificationKind>> ToldAsync(this Talk talk, Person who) => talk.Team.InDbAsync(db =>
        db.Set<Notification>().Where(n => n.UserId == $"{who.MemberId}").OrderBy(n => n.Id).Select(n => n.Kind)
            .ToListAsync());

    public static async Task<string?> BadgeAsync(this Talk talk, Person who) =>
        (await who.PageAsync($"{talk.Team.Root}/records")).QuerySelector(".cm-inbox-link .cm-count")?.TextContent;
}

public class InboxTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Writing_or_being_mentioned_follows_a_thread_and_nobody_is_told_of_their_own_action()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, colleague, admin) = (talk.Team.Analyst, talk.Team.Colleague, talk.Team.Admin);
        var id = await talk.PostAsync(author, "For @colleague and me, @analyst");

        await talk.ReplyAsync(admin, id, "Again, @colleague");
        await talk.DoAsync(admin, id, "close");
        await talk.DoAsync(author, id, "reopen");

        Assert.Equal([Reply, Closed], await talk.ToldAsync(author));
        Assert.Equal([Reopened], await talk.ToldAsync(admin));
        Assert.Equal([Mention, Mention, Closed, Reopened], await talk.ToldAsync(colleague));
        Assert.Equal(["Ada Admin mentioned you on POL-1 Access policy"], await talk.InboxAsync(colleague));
    }

    [Fact]
    public async Task A_muted_thread_sends_only_mentions_even_to_a_follower_of_its_record()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, reader) = (talk.Team.Analyst, talk.Team.Colleague);
        Assert.Equal(talk.Url(), (await reader.PostAsync($"{talk.Comments}/follow?{talk.Scope}")).Location());
        var id = await talk.PostAsync(author);
        Assert.Equal(["Ana Lyst started a thread on POL-1 Access policy"], await talk.InboxAsync(reader));

        await talk.DoAsync(reader, id, "mute");
        await talk.ReplyAsync(author, id, "Unheard");
        await talk.ReplyAsync(author, id, "Heard, @colleague");
        await talk.ReplyAsync(author, id, "Unheard");
        Assert.Equal([NotificationKind.Thread, Mention], await talk.ToldAsync(reader));

        await reader.PostAsync($"{talk.Comments}/unfollow?{talk.Scope}");
        await talk.PostAsync(author, "Unheard");
        await talk.DoAsync(reader, id, "follow");
        await talk.ReplyAsync(author, id, "Heard");
        Assert.Equal([NotificationKind.Thread, Mention, Reply], await talk.ToldAsync(reader));
    }

    [Fact]
    public async Task The_inbox_has_a_line_for_each_thread_which_is_unread_until_it_is_opened_or_marked()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (writer, reader, inbox) = (talk.Team.Analyst, talk.Team.Colleague, $"{talk.Team.Root}/inbox");
        await reader.PostAsync($"{talk.Comments}/follow?{talk.Scope}");
        var first = await talk.PostAsync(writer, "@colleague");
        await talk.ReplyAsync(writer, await talk.ReplyAsync(writer, first));
        await talk.PostAsync(writer);
        await talk.PostAsync(writer);
        async Task<int> LinesAsync(string query) => (await reader.PageAsync($"{inbox}?{query}")).Texts(".cm-lines li").Count;
        var page = await reader.PageAsync(inbox);
        Assert.Equal(("3 unread", "3 new", 1),
            (await talk.BadgeAsync(reader), page.Text("li .cm-count"), await LinesAsync("mentioned=true")));

        var opened = await reader.GetAsync(page.QuerySelectorAll(".cm-lines a")[2].GetAttribute("href")!);
        Assert.EndsWith($"#comment-{first}", opened.Location());
        Assert.Equal(
            ("2 unread", 2, 3), (await talk.BadgeAsync(reader), await LinesAsync("unread=true"), await LinesAsync("")));
        var markOne = page.QuerySelector(".cm-lines button")!.GetAttribute("formaction")!;
        Assert.Equal(HttpStatusCode.NotFound, (await talk.Team.Admin.PostAsync(markOne)).StatusCode);
        await reader.PostAsync(markOne);
        Assert.Equal("1 unread", await talk.BadgeAsync(reader));

        await talk.ReplyAsync(writer, first, "Arrived after the page was drawn");
        await reader.PostAsync($"{inbox}/read", ("upTo", page.QuerySelector("[name=upTo]")!.GetAttribute("value")));
        Assert.Equal("1 unread", await talk.BadgeAsync(reader));
        await reader.PostAsync($"{inbox}/read");
        Assert.Null(await talk.BadgeAsync(reader));
        Assert.Empty(await talk.InboxAsync(reader, ".cm-unread"));
    }

    [Fact]
    public async Task A_line_names_everybody_whom_the_reader_has_heard_from_in_its_thread()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, inbox) = (talk.Team, $"{talk.Team.Root}/inbox");
        var thread = await talk.PostAsync(team.Admin, "@analyst");
        await team.Analyst.PageAsync(talk.Url());
        await talk.ReplyAsync(team.Colleague, await talk.ReplyAsync(team.Colleague, thread));

        var page = await team.Analyst.PageAsync(inbox);
        Assert.Equal(("Col League", "Also from Ada Admin"), (page.Text(".cm-lines .cm-name"), page.Text(".cm-lines .cm-hint")));
        Assert.Equal($"{talk.Comments}/{thread}", page.QuerySelector(".cm-lines .cm-hint a")!.GetAttribute("href"));
        Assert.Empty((await team.Analyst.PageAsync($"{inbox}?mentioned=true")).Texts(".cm-lines .cm-hint"));
    }

    [Fact]
    public async Task Following_a_record_covers_its_requirements_for_as_long_as_the_record_can_be_seen()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, reader) = (record.Team, record.Team.Colleague);
        await reader.PostAsync($"{record.Comments}/follow?{record.Scope}");
        await team.RestrictRequirementAsync(b.Id);

        await a1.PostAsync(team.Admin);
        await b.PostAsync(team.Admin);
        await team.RestrictRecordAsync(record.Id);
        await a1.PostAsync(team.Admin);

        Assert.Equal(["Ada Admin started a thread on A.1 Title of A.1"], await record.InboxAsync(reader));
    }

    [Fact]
    public async Task A_notification_and_its_count_vanish_when_access_does()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.PostAsync(talk.Team.Admin, "@colleague");
        Assert.Single(await talk.InboxAsync(talk.Team.Colleague));

        await talk.Team.RestrictRecordAsync(talk.Id);

        Assert.Empty(
            (await talk.Team.Colleague.PageAsync($"{talk.Team.Root}/inbox")).QuerySelectorAll(".cm-lines, .cm-count"));
    }
}

using Comments.Threads;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Discussion;

public class UnreadTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    public async Task A_permalink_clears_no_mention_in_another_comment(int opened, int stillUnread)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (reader, other) = (talk.Team.Colleague, talk.Team.Admin);
        var thread = await talk.PostAsync(reader);
        var (first, second) = (await talk.ReplyAsync(other, thread, "One, @colleague"), await talk.ReplyAsync(other, thread, "Two, @colleague"));
        long[] links = [await talk.ReplyAsync(other, thread), first, second];

        await reader.GetAsync($"{talk.Comments}/{links[opened]}");

        Assert.Equal($"{stillUnread} new", (await reader.PageAsync($"{talk.Team.Root}/inbox")).Text(".cm-unread .cm-count"));
    }

    [Fact]
    public async Task Without_script_a_page_marks_what_is_new_once_and_clears_its_notifications()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (writer, reader) = (talk.Team.Analyst, talk.Team.Colleague);
        var thread = await talk.PostAsync(writer, "@colleague");
        async Task<List<long>> NewAsync(Person who) => Talk.Ids(await who.PageAsync(talk.Url()), ".cm-new");

        Assert.Equal([thread], await NewAsync(reader));
        Assert.Equal(
            (0, 0, null), ((await NewAsync(reader)).Count, (await NewAsync(writer)).Count, await talk.BadgeAsync(reader)));
        var reply = await talk.ReplyAsync(writer, thread);
        Assert.Equal([reply], await NewAsync(reader));

        await talk.DoAsync(writer, thread, "close");
        await reader.PageAsync(talk.Url());
        Assert.Equal("1 unread", await talk.BadgeAsync(reader));
        await reader.PageAsync(talk.Url("status=closed"));
        Assert.Null(await talk.BadgeAsync(reader));
    }

    [Fact]
    public async Task What_came_after_a_sighting_stays_unread()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (writer, reader) = (talk.Team.Analyst, talk.Team.Colleague);
        var (seen, raced) = (await talk.PostAsync(writer, "@colleague"), await talk.PostAsync(writer, "@colleague"));
        var queue = await reader.PageAsync(talk.Comments);
        await talk.ReplyAsync(writer, raced);

        await reader.PostAsync($"{talk.Comments}/seen", [.. new[] { seen, raced }.Select(
            id => ("selected", (object?)queue.QuerySelector($"#thread-{id} [name=selected]")!.GetAttribute("value")))]);

        var unread = await reader.PageAsync($"{talk.Comments}?unread=true");
        Assert.Equal([raced], Talk.Ids(unread, ".cm-thread"));
        Assert.Equal(("1 unread", "1 unread"), (unread.Text(".cm-marks"), await talk.BadgeAsync(reader)));
        Assert.Equal(["Ana Lyst replied on POL-1 Access policy"], await talk.InboxAsync(reader, ".cm-unread"));
        Assert.Equal(2, (await reader.CsvAsync($"{talk.Comments}/export?unread=true")).Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_mention_that_arrives_while_somebody_types_stays_new_and_in_their_inbox(bool byToken)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (writer, reader) = (talk.Team.Admin, talk.Team.Colleague);
        var thread = await talk.PostAsync(writer);
        await reader.PageAsync(talk.Url());
        var mention = await talk.ReplyAsync(writer, thread, "Wait, @colleague");

        if (byToken)
        {
            var script = await talk.Team.ScriptAsync(reader);
            await script.SendAsync($"{talk.Team.Api()}/comments/{thread}/replies", new { body = "Done" }).JsonAsync(201);
        }
        else
        {
            await talk.ReplyAsync(reader, thread);
        }

        Assert.Equal(["Ada Admin mentioned you on POL-1 Access policy"], await talk.InboxAsync(reader, ".cm-unread"));
        Assert.Equal([mention], Talk.Ids(await reader.PageAsync($"{talk.Comments}?unread=true"), ".cm-new"));
    }

    [Fact]
    public async Task History_from_before_an_upgrade_is_not_new_but_a_later_reply_to_it_is()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var threads = await talk.SeedThreadsAsync(2, repliesEach: 2);

        var reply = await talk.ReplyAsync(talk.Team.Admin, threads[0]);

        var page = await talk.Team.Colleague.PageAsync(talk.Url("unread=true"));
        Assert.Equal([threads[0]], Talk.Ids(page, ".cm-thread"));
        Assert.Equal([reply], Talk.Ids(page, ".cm-new"));
    }

    [Fact]
    public async Task Nobody_can_mark_a_hidden_thread_or_the_future_as_seen()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, reader) = (record.Team, record.Team.Colleague);
        var (open, hidden) = (await record.PostAsync(team.Admin), await a1.PostAsync(team.Admin));
        await team.RestrictRequirementAsync(a1.Id);

        await reader.PostAsync(
            $"{record.Comments}/seen", ("selected", $"{open}.{long.MaxValue}.0"), ("selected", $"{hidden}.{hidden}.0"),
            ("selected", "x"));

        var read = Assert.Single(await team.InDbAsync(db => db.Set<ThreadReader>().Where(row => row.UserId == $"{reader.MemberId}").ToListAsync()));
        Assert.Equal((open, open), (read.ThreadId, read.SeenUpTo));
    }

    [Fact]
    public async Task Each_look_at_the_unread_threads_has_what_was_written_read_hidden_or_shown_since_the_last()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, writer, reader) = (record.Team, record.Team.Admin, record.Team.Analyst);
        async Task<IEnumerable<long>> UnreadAsync() =>
            Talk.Ids(await reader.PageAsync($"{record.Comments}?unread=true"), ".cm-thread").Order();
        var (read, hidden) = (await a1.PostAsync(writer), await record.PostAsync(writer));
        await record.RestrictAsync([]);
        Assert.Equal([read], await UnreadAsync());

        await reader.PageAsync(a1.Url());
        Assert.Empty(await UnreadAsync());

        await a1.ReplyAsync(writer, read);
        var started = await a1.PostAsync(writer);
        Assert.Equal([read, started], await UnreadAsync());

        await team.InDbAsync(db => db.Records.ExecuteUpdateAsync(set => set.SetProperty(one => one.RestrictedAt, (DateTime?)null)));
        Assert.Equal([read, hidden, started], await UnreadAsync());
    }
}

namespace Grc.Web.Tests.Discussion;

/// <summary>Closing a thread in which somebody has written since the page was drawn.</summary>
public class ClosingUnseenTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Post_and_close_posts_once_stays_open_and_says_why_until_the_objection_has_been_drawn()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        (string, object?)[] fields = [("close", true), ("key", "once"), ("drawn", await DrawnAsync(talk, me))];
        await talk.ReplyAsync(talk.Team.Colleague, id, "Not yet");

        foreach (var _ in new[] { "first", "repeated" })
        {
            await talk.ReplyAsync(me, id, "Done", fields);

            var page = await me.PageAsync(talk.Url());
            Assert.Equal(["A question", "Not yet", "Done"], page.Texts(".cm-card > .cm-body"));
            Assert.StartsWith("Your reply is posted, but the thread stays open: Col League wrote in it", page.Text(".cm > .cm-notice"));
        }

        await talk.ReplyAsync(me, id, "Now it is", ("close", true), fields[2], ("threadDrawn", await DrawnAsync(talk, me)));
        Assert.Equal([id], await talk.ThreadsAsync(me, "status=closed"));
    }

    [Fact]
    public async Task Own_replies_and_other_threads_do_not_hold_it_open()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        var drawn = await DrawnAsync(talk, me);
        await talk.ReplyAsync(me, id);
        await talk.PostAsync(talk.Team.Colleague);

        await talk.ReplyAsync(me, id, "Done", ("close", true), ("drawn", drawn));

        Assert.Equal([id], await talk.ThreadsAsync(me, "status=closed"));
    }

    [Fact]
    public async Task A_plain_close_closes_and_names_who_wrote()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        var drawn = await DrawnAsync(talk, me);
        await talk.ReplyAsync(talk.Team.Colleague, id, "Not yet");

        await talk.DoAsync(me, id, "close", ("drawn", drawn));

        var page = await me.PageAsync(talk.Url("status=closed"));
        Assert.Equal([id], Talk.Ids(page, ".cm-thread"));
        Assert.StartsWith("Col League wrote in this thread just before you closed it.", page.Text(".cm > .cm-notice"));
    }

    private static async Task<string?> DrawnAsync(Talk talk, Person who) =>
        (await who.PageAsync(talk.Url())).QuerySelector(".cm-post [name=drawn]")!.GetAttribute("value");
}

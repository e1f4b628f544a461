using Comments.Core;

namespace Grc.Web.Tests.Discussion;

public class ClosingTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task The_author_closes_and_an_admin_reopens_and_only_the_relevant_toggle_shows()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        var reply = await talk.ReplyAsync(author, id);
        async Task<string[]> TogglesAsync(Person who, long card) =>
            [.. (await talk.CardAsync(who, card)).QuerySelectorAll(
                "[data-action=close], [data-action=reopen]").Select(button => button.TextContent)];
        Assert.Equal(["Close", "Close thread"], await TogglesAsync(author, id));
        Assert.Empty(await TogglesAsync(author, reply));
        Assert.Empty(await TogglesAsync(talk.Team.Colleague, id));

        await talk.DoAsync(author, id, "close");

        var closed = (await talk.StoredAsync())[0];
        Assert.Equal(
            (ThreadStatus.Closed, $"{author.MemberId}", closed.UpdatedAt),
            (closed.Status, closed.ClosedBy, closed.ClosedAt));
        Assert.Equal((closed.ClosedBy, closed.ClosedAt), (closed.UpdatedBy, closed.LastActivityAt));
        Assert.Equal(["Reopen", "Reopen thread"], await TogglesAsync(talk.Team.Admin, id));

        await talk.DoAsync(talk.Team.Admin, id, "reopen");

        var reopened = (await talk.StoredAsync())[0];
        Assert.Equal((ThreadStatus.Open, null, null), (reopened.Status, reopened.ClosedBy, reopened.ClosedAt));
    }

    [Fact]
    public async Task Another_analyst_cannot_close_and_a_reply_cannot_be_closed()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst);
        var reply = await talk.ReplyAsync(talk.Team.Colleague, id);

        Assert.Equal(HttpStatusCode.Forbidden, (await talk.TryAsync(talk.Team.Colleague, id, "close")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await talk.TryAsync(talk.Team.Admin, reply, "close")).StatusCode);

        Assert.Equal([ThreadStatus.Open, null], (await talk.StoredAsync()).Select(comment => comment.Status));
        Assert.Equal(3, (await talk.LogAsync()).Count);
    }

    [Fact]
    public async Task Repeating_a_close_or_a_reopen_changes_nothing_and_logs_nothing()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst);

        await talk.DoAsync(talk.Team.Admin, id, "reopen");
        await talk.DoAsync(talk.Team.Analyst, id, "close");
        await talk.DoAsync(talk.Team.Admin, id, "close");

        Assert.Equal($"{talk.Team.Analyst.MemberId}", Assert.Single(await talk.StoredAsync()).ClosedBy);
        Assert.Equal(3, (await talk.LogAsync()).Count);
    }

    [Fact]
    public async Task A_reply_anywhere_in_a_closed_thread_is_refused_with_the_closers_name()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst);
        var reply = await talk.ReplyAsync(talk.Team.Analyst, id);
        await talk.DoAsync(talk.Team.Admin, id, "close");

        foreach (var target in new[] { id, reply })
        {
            var response = await talk.TryAsync(talk.Team.Colleague, target, "replies", ("body", "Too late"));
            await response.AssertKeepsAsync(HttpStatusCode.Conflict, "Ada Admin closed this thread", "Too late");
            Assert.Null((await talk.CardAsync(talk.Team.Colleague, target)).QuerySelector("[data-action=reply]"));
        }

        Assert.Equal(2, (await talk.StoredAsync()).Count);
    }

    [Fact]
    public async Task Post_and_close_does_both_or_neither_and_a_late_copy_does_not_close_again()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst);
        (string, object?)[] fields = [("body", "Done"), ("close", true), ("key", "k1")];

        await (await talk.TryAsync(talk.Team.Colleague, id, "replies", fields)).AssertKeepsAsync(
            HttpStatusCode.Forbidden, "close", "Done");
        Assert.Single(await talk.StoredAsync());
        var reply = Talk.IdIn(await talk.TryAsync(talk.Team.Admin, id, "replies", fields));
        await talk.DoAsync(talk.Team.Analyst, id, "reopen");
        Assert.Equal(reply, Talk.IdIn(await talk.TryAsync(talk.Team.Admin, id, "replies", fields)));

        Assert.Equal(
            [(LogEvent.CommentCreated, reply), (LogEvent.CommentClosed, id), (LogEvent.CommentReopened, id)],
            (await talk.LogAsync()).Skip(2).Select(entry => (entry.Event, entry.CommentId)));
    }
}

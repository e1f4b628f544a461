using Comments.Core;

namespace Grc.Web.Tests.Discussion;

public class PostingTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_comment_is_stored_under_the_specified_columns_and_the_post_leads_to_its_card()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = talk.Team.Analyst;

        var response = await talk.TryPostAsync(author, "First line\r\nSecond line");

        var id = Talk.IdIn(response);
        Assert.Equal($"{talk.Url()}#comment-{id}", response.Location());
        var matching = await talk.Team.InDbAsync(db => db.Database.SqlQuery<long>(
            $"""
            SELECT id FROM comments WHERE tenant_id = {talk.Team.Slug} AND commentable_type = 'record' AND commentable_id = {talk.Id}
            AND parent_id IS NULL AND body = {"First line\nSecond line"} AND status = 'open' AND created_by = {$"{author.MemberId}"}
            AND updated_by IS NULL AND closed_by IS NULL AND closed_at IS NULL AND created_at = updated_at AND thread_id = id AND depth = 0
            """).ToListAsync());
        Assert.Equal([id], matching);
    }

    [Fact]
    public async Task A_reply_has_no_status_and_moves_only_its_threads_activity()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var thread = await talk.PostAsync(talk.Team.Analyst);

        var deeper = await talk.ReplyAsync(talk.Team.Admin, await talk.ReplyAsync(talk.Team.Colleague, thread));

        var stored = await talk.StoredAsync();
        Assert.Equal(
            (deeper, stored[1].Id, thread, 2, null),
            (stored[2].Id, stored[2].ParentId, stored[2].ThreadId, stored[2].Depth, stored[2].Status));
        Assert.Equal(
            (stored[2].CreatedAt, stored[0].CreatedAt, null),
            (stored[0].LastActivityAt, stored[0].UpdatedAt, stored[0].UpdatedBy));
    }

    [Theory]
    [InlineData("status = 'open'")]
    [InlineData("closed_by = '1'")]
    public async Task The_database_keeps_status_and_closing_fields_off_replies(string change)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var reply = await talk.ReplyAsync(talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        var sql = $"UPDATE comments SET {change} WHERE id = {reply}";

        var failure = await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() =>
            talk.Team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(sql)));

        Assert.Contains("CK_comments", failure.Message);
    }

    [Fact]
    public async Task Extra_fields_naming_another_tenant_author_target_or_status_are_ignored()
    {
        var (talk, other) = (await Talk.OnNewRecordAsync(app), await Talk.OnNewRecordAsync(app));
        var (author, foreignThread) = (talk.Team.Analyst, await other.PostAsync(other.Team.Admin));
        (string, object?)[] extra =
        [
            ("tenant", other.Team.Slug), ("tenantId", other.Team.Slug), ("createdBy", talk.Team.Admin.MemberId),
            ("status", "closed"), ("parentId", foreignThread), ("id", foreignThread), ("threadId", foreignThread),
        ];

        var thread = Talk.IdIn(await talk.TryPostAsync(author, "Mine", extra));
        await talk.TryAsync(
            author,
            thread,
            "replies",
            [("body", "Also mine"), ("commentableType", "requirement"), ("commentableId", other.Id), .. extra]);

        var stored = await talk.StoredAsync();
        Assert.Equal(
            [(null, ThreadStatus.Open), (thread, null)], stored.Select(comment => (comment.ParentId, comment.Status)));
        Assert.All(stored, comment => Assert.Equal(
            ($"{author.MemberId}", "record", talk.Id), (comment.CreatedBy, comment.CommentableType, comment.CommentableId)));
        Assert.Single(await other.StoredAsync());
    }

    [Theory]
    [InlineData("")]
    [InlineData("nonsense")]
    public async Task There_are_no_comments_without_a_parent(string type)
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var response = await new Talk(talk.Team, type, talk.Id).TryPostAsync(talk.Team.Admin, "Adrift");

        await response.AssertKeepsAsync(HttpStatusCode.NotFound, "does not exist", "Adrift");
        Assert.Empty(await talk.StoredAsync());
    }

    [Fact]
    public async Task Eight_copies_of_one_post_sent_at_once_make_one_comment()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.Team.Analyst.TokenAsync();

        var responses = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => talk.TryPostAsync(talk.Team.Analyst, "Once", ("key", "k1"))));

        Assert.Equal([Assert.Single(await talk.StoredAsync()).Id], responses.Select(Talk.IdIn).Distinct());
        Assert.Equal(2, (await talk.LogAsync()).Count);
    }

    [Fact]
    public async Task A_resent_reply_is_recognised_even_after_an_edit_and_a_close()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, thread) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        var reply = Talk.IdIn(await talk.TryAsync(author, thread, "replies", ("body", "Once"), ("key", "k1")));
        await talk.EditAsync(author, reply, "Once, edited");
        await talk.DoAsync(author, thread, "close");

        Assert.Equal(reply, Talk.IdIn(await talk.TryAsync(author, thread, "replies", ("body", "Once"), ("key", "k1"))));
        Assert.Equal(2, (await talk.StoredAsync()).Count);
    }

    [Fact]
    public async Task The_same_key_with_another_text_is_refused_and_can_then_be_posted()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = talk.Team.Analyst;
        await talk.TryPostAsync(author, "First", ("key", "k1"));

        var page = await (await talk.TryPostAsync(author, "Second", ("key", "k1"))).AssertKeepsAsync(
            HttpStatusCode.Conflict, "already posted", "Second");
        await author.SubmitAsync(page, talk.Comments);
        await talk.TryPostAsync(talk.Team.Colleague, "Third", ("key", "k1"));

        Assert.Equal(["First", "Second", "Third"], (await talk.StoredAsync()).Select(comment => comment.Body));
    }

    [Fact]
    public async Task A_failing_log_write_leaves_no_comment_behind_and_hands_the_text_back()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, thread) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        // With the head wound back, the next entry's number is taken already and the database refuses it.
        Task SetHeadAsync(long sequence) =>
            talk.Team.InDbAsync(db =>
                db.Set<LogHead>().ExecuteUpdateAsync(set => set.SetProperty(head => head.Sequence, sequence)));
        await SetHeadAsync(1);

        var response = await talk.TryAsync(author, thread, "replies", ("body", "Not lost"));

        var page = await response.AssertKeepsAsync(HttpStatusCode.ServiceUnavailable, "Try again", "Not lost");
        var only = Assert.Single(await talk.StoredAsync());
        Assert.Equal(only.CreatedAt, only.LastActivityAt);
        await SetHeadAsync(2);
        Talk.IdIn(await author.SubmitAsync(page, $"{talk.Comments}/{thread}/replies"));
        Assert.Equal([1, 2, 3], (await talk.LogAsync()).Select(entry => entry.Sequence));
    }

    [Fact]
    public async Task Without_script_the_reply_and_edit_buttons_lead_to_forms_that_return_to_the_same_view()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, thread) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst, "\n  Indented"));
        var list = await author.PageAsync(talk.Url("status=all&sort=oldest"));
        string Target(string text) =>
            list.QuerySelectorAll("footer a").Single(link => link.TextContent == text).GetAttribute("href")!;

        var replied = await author.SubmitAsync(await author.PageAsync(Target("Reply")), "", "A reply");
        var editPage = await author.PageAsync(Target("Edit"));
        var edited = await author.SubmitAsync(editPage, "", "Changed");

        Assert.StartsWith(talk.Url("status=all&sort=oldest#comment-"), replied.Location());
        Assert.Equal("\n  Indented", editPage.QuerySelector("textarea")!.TextContent);
        Assert.Equal(thread, Talk.IdIn(edited));
        Assert.Equal(["Changed", "A reply"], (await talk.StoredAsync()).Select(comment => comment.Body));
    }

    [Fact]
    public async Task A_comment_cannot_be_deleted()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Admin));

        HttpResponseMessage[] answers = [await admin.Client.DeleteAsync($"{talk.Comments}/{id}"), await talk.TryAsync(
            admin, id, "delete")];

        Assert.All(
            answers,
            answer => Assert.True(answer.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.MethodNotAllowed));
        Assert.DoesNotContain("delete", (await talk.CardAsync(admin, id)).OuterHtml, StringComparison.OrdinalIgnoreCase);
    }
}

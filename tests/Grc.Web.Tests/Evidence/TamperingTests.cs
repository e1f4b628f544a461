using Grc.Web.Data;

namespace Grc.Web.Tests.Evidence;

public class TamperingTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string LogColumns =
        "event, actor_id, occurred_at, commentable_type, commentable_id, comment_id, thread_id, parent_id, version, digest";

    private const string CommentColumns =
        "tenant_id, commentable_type, commentable_id, parent_id, thread_id, depth, version, created_by, created_at, updated_at, search_text, body";

    // The entries: 1 and 2 start thread A, 3 is reply B, 4 is reply C, 5 edits B, 6 closes A.
    public static TheoryData<string, long?, string> Tamperings => new()
    {
        { "UPDATE comment_log SET actor_id = '0' WHERE OURS AND sequence = 3", 3, "digest" },
        { "UPDATE comment_log SET event = 'comment_deleted' WHERE OURS AND sequence = 6", 6, "digest" },
        { "UPDATE comment_log SET occurred_at = '2020-01-01 00:00:00' WHERE OURS AND sequence = 2", 2, "digest" },
        { "UPDATE comment_log SET digest = 'f00' WHERE OURS AND sequence = 4", 4, "digest" },
        { "DELETE FROM comment_log WHERE OURS AND sequence = 2", 2, "missing" },
        { "DELETE FROM comment_log WHERE OURS AND sequence = 5", 5, "missing" },
        { "DELETE FROM comment_log WHERE OURS AND sequence = 6; UPDATE comments SET status = 'open', closed_by = NULL, closed_at = NULL WHERE id = $A", 6, "missing" },
        { "UPDATE comment_log SET sequence = sequence + 100 WHERE OURS AND sequence IN (3, 4); UPDATE comment_log SET sequence = 107 - sequence WHERE OURS AND sequence > 100", 3, "digest" },
        { $"INSERT INTO comment_log (tenant_id, sequence, {LogColumns}) SELECT tenant_id, 7, {LogColumns} FROM comment_log WHERE OURS AND sequence = 5", 7, "outside" },
        { $"INSERT INTO comment_log (tenant_id, sequence, {LogColumns}) SELECT tenant_id, 0, {LogColumns} FROM comment_log WHERE OURS AND sequence = 4", 0, "outside" },
        { "UPDATE comment_log SET facts = 'did: nothing' WHERE OURS AND sequence = 4", 4, "digest" },
        { "UPDATE comment_log SET audience = 'moderators' WHERE OURS AND sequence = 6", 6, "digest" },
        { "UPDATE comments SET body = '' WHERE id = $C; UPDATE comment_versions SET body = '' WHERE comment_id = $C", 4, "digest" },
        { "UPDATE comments SET redacted_at = created_at, redaction_reason = 'Hidden' WHERE id = $C", 4, "redaction" },
        { "UPDATE comment_log_heads SET digest = 'f00' WHERE OURS", 6, "head" },
        { "DELETE FROM comment_log_heads WHERE OURS", 1, "outside" },
        { "UPDATE comment_versions SET body = 'Forged' WHERE comment_id = $B AND version = 1", 3, "digest" },
        { "UPDATE comment_versions SET created_at = '2020-01-01 00:00:00' WHERE comment_id = $B AND version = 2", 5, "version time" },
        { "DELETE FROM comment_versions WHERE comment_id = $B AND version = 1", 3, "version 1" },
        { "UPDATE comment_versions SET version = version + 10 WHERE comment_id = $B; UPDATE comment_versions SET version = 13 - version WHERE comment_id = $B", 3, "digest" },
        { "INSERT INTO comment_versions (tenant_id, comment_id, version, created_at, body) SELECT tenant_id, id, 2, created_at, 'Forged' FROM comments WHERE id = $C", null, "no entry" },
        { "UPDATE comments SET body = 'Forged' WHERE id = $B", 5, "text" },
        { "UPDATE comments SET body = 'Second reply ' WHERE id = $C", 4, "text" },
        { "UPDATE comments SET body = 'First reply', version = 1, edited_at = NULL WHERE id = $B", 5, "text" },
        { "UPDATE comments SET body = 'Forged' WHERE id = $C; UPDATE comment_versions SET body = 'Forged' WHERE comment_id = $C", 4, "digest" },
        { "UPDATE comments SET edited_at = NULL WHERE id = $B", 5, "edit time" },
        { "UPDATE comments SET created_by = '0' WHERE id = $C", 4, "author" },
        { "UPDATE comments SET created_at = '2020-01-01 00:00:00' WHERE id = $C", 4, "time" },
        { "UPDATE comments SET updated_by = '0' WHERE id = $A", 6, "last update" },
        { "UPDATE comments SET parent_id = $B WHERE id = $C", 4, "parent" },
        { "UPDATE comments SET commentable_id = 0 WHERE id = $A", 1, "target" },
        { "UPDATE comments SET tenant_id = 'elsewhere' WHERE id = $C", 4, "missing" },
        { "UPDATE comments SET status = 'open', closed_by = NULL, closed_at = NULL WHERE id = $A", 6, "status" },
        { "UPDATE comments SET closed_by = '0' WHERE id = $A", 6, "closer" },
        { "UPDATE comment_versions SET comment_id = $A, version = 9 WHERE comment_id = $C; DELETE FROM comments WHERE id = $C", 4, "missing" },
        { $"INSERT INTO comments ({CommentColumns}) SELECT {CommentColumns} FROM comments WHERE id = $C", null, "no entry" },
    };

    /// <summary>
    /// Only SQLite takes a value of the wrong type or shape, and an id of the writer's choice without ceremony.
    /// </summary>
    public static TheoryData<string, long?, string> SqliteTamperings => new()
    {
        { "UPDATE comments SET thread_id = thread_id + 0.5 WHERE id = $C", 4, "never written" },
        { "UPDATE comment_log SET occurred_at = ' ' || occurred_at WHERE OURS AND sequence = 6", 6, "never written" },
        { "UPDATE comment_log SET occurred_at = occurred_at || '+00:00' WHERE OURS AND sequence = 5", 5, "never written" },
        { "UPDATE comment_versions SET created_at = 'x' WHERE comment_id = $B", 3, "never written" },
        { $"INSERT INTO comments (id, {CommentColumns}) SELECT {long.MinValue}, {CommentColumns} FROM comments WHERE id = $C", null, "no entry" },
    };

    [SkippableTheory]
    [MemberData(nameof(SqliteTamperings))]
    public Task A_value_that_reads_back_right_but_was_never_written_is_found(string sql, long? entry, string problem)
    {
        Skip.IfNot(TestDatabase.Provider == DatabaseProvider.Sqlite, "Other databases refuse these values.");
        return A_change_made_straight_in_the_database_is_found_at_its_first_entry(sql, entry, problem);
    }

    [Theory]
    [MemberData(nameof(Tamperings))]
    public async Task A_change_made_straight_in_the_database_is_found_at_its_first_entry(
        string sql, long? entry, string problem)
    {
        var (talk, tamperAsync) = await DiscussAsync();
        Assert.True((await talk.Team.VerifyAsync()).IsIntact);

        await tamperAsync(sql);

        var result = await talk.Team.VerifyAsync();
        Assert.Contains(problem, result.Problem);
        Assert.Equal(entry, result.FailedEntry);
    }

    [Fact]
    public async Task A_log_cut_short_with_care_passes_alone_and_fails_against_an_exported_head()
    {
        var (talk, tamperAsync) = await DiscussAsync();
        var exported = (await talk.Team.Admin.CsvAsync($"{talk.Comments}/export?status=all"))[0]["Log head"];
        var fifth = (await talk.LogAsync())[4].Digest;
        Assert.Equal(5, (await talk.Team.VerifyAsync(fifth.ToUpperInvariant())).EarlierHeadEntry);

        await tamperAsync($"""
            DELETE FROM comment_log WHERE OURS AND sequence >= 6;
            UPDATE comment_log_heads SET sequence = 5, digest = '{fifth}' WHERE OURS;
            UPDATE comments SET status = 'open', closed_by = NULL, closed_at = NULL WHERE id = $A;
            UPDATE comments SET updated_by = NULL, updated_at = created_at WHERE id = $A
            """);

        Assert.True((await talk.Team.VerifyAsync()).IsIntact);
        Assert.Contains("not in this log", (await talk.Team.VerifyAsync(exported)).Problem);
    }

    [Fact]
    public async Task The_command_and_the_page_report_an_intact_log_and_then_name_the_entry_that_fails()
    {
        var (talk, tamperAsync) = await DiscussAsync();
        var head = (await talk.LogAsync())[^1].Digest;
        async Task<string> VerdictAsync() =>
            (await talk.Team.Admin.PageAsync($"{talk.Comments}/log/verify?head=")).QuerySelector(
                ".cm-verdict")!.TextContent;

        var intact = await app.RunAsync("verify", "--tenant", talk.Team.Slug, "--head", head);
        var started = (await talk.LogAsync())[^1].Digest;
        Assert.Contains(started, await VerdictAsync());
        await tamperAsync("UPDATE comments SET body = 'Forged' WHERE id = $C");
        var broken = await app.RunAsync("verify", "--tenant", talk.Team.Slug);

        Assert.Equal((0, 1), (intact.ExitCode, broken.ExitCode));
        Assert.Equal($"The log is intact: 7 entries, head {started}\nThe earlier head is entry 6.\n", intact.Output);
        Assert.Contains("Entry 4 fails", broken.Error);
        Assert.Contains("Entry 4 fails", await VerdictAsync());
    }

    [Fact]
    public async Task A_mistyped_head_gets_a_message_at_its_field_and_one_from_a_pdf_is_understood()
    {
        var (talk, _) = await DiscussAsync();
        var head = (await talk.LogAsync())[3].Digest;
        (string Typed, string Message)[] slips =
        [
            (head[1..], "this has 63"), ($"{head[1..]}O", "only the digits"),
            ($"{(head[0] == 'a' ? 'b' : 'a')}{head[1..]}", "nearly the digest of entry 4"),
        ];

        foreach (var (typed, message) in slips)
        {
            var page = await talk.Team.Admin.PageAsync($"{talk.Comments}/log/verify?head={typed}");
            Assert.Contains(message, page.Text("#cm-head-problem"));
            Assert.Equal((typed, null), (page.Field("head"), page.QuerySelector(".cm-verdict")));
        }

        Assert.Equal(4, (await talk.Team.VerifyAsync($"'{head[..40]}\n {head[40..]}")).EarlierHeadEntry);
        Assert.Contains(
            "The check failed",
            (await talk.Team.Admin.PageAsync($"{talk.Comments}/log/verify?head={new string('7', 64)}")).Text(".cm-verdict"));
    }

    [Fact]
    public async Task A_long_log_verifies_while_people_write_and_a_forgery_far_into_it_is_found()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, thread) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Analyst));
        var writing = Task.Run(async () =>
        {
            for (var version = 1; version <= 210; version++)
            {
                await talk.ReplyAsync(author, thread);
                await talk.EditAsync(author, thread, $"Version {version + 1}", version);
            }
        });
        do
        {
            Assert.Null((await talk.Team.VerifyAsync()).Problem);
        }
        while (await Task.WhenAny(writing, Task.Delay(100)) != writing);
        await writing;
        var last = (await talk.StoredAsync())[^1].Id;

        await talk.Team.InDbAsync(db =>
            db.Database.ExecuteSqlAsync($"UPDATE comments SET created_by = '0' WHERE id = {last}"));

        Assert.Equal(421, (await talk.Team.VerifyAsync()).FailedEntry);
    }

    private async Task<(Talk, Func<string, Task>)> DiscussAsync()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = talk.Team.Analyst;
        var a = await talk.PostAsync(author);
        var (b, c) = (await talk.ReplyAsync(author, a, "First reply"), await talk.ReplyAsync(author, a, "Second reply"));
        await talk.EditAsync(author, b, "First reply, edited");
        await talk.DoAsync(author, a, "close");
        return (talk, sql => talk.Team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(
            sql.Replace("OURS", $"tenant_id = '{talk.Team.Slug}'")
                .Replace("$A", $"{a}")
                .Replace("$B", $"{b}")
                .Replace("$C", $"{c}"))));
    }
}

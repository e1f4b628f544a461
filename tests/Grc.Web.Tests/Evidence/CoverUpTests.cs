using Comments;
using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Evidence;

/// <summary>No ordinary action hides a change that was made straight in the database, or takes the blame for it.</summary>
public class CoverUpTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Then = "'2020-01-01 00:00:00'";

    private static readonly string[] Forgeries =
    [
        "due_on = '2031-01-31'", "due_on = NULL", "assignee_id = '$P'", "assignee_id = NULL", "body = 'Forged'", "version = 7",
        "status = 'open', closed_by = NULL, closed_at = NULL", $"status = 'closed', closed_by = '$P', closed_at = {Then}",
        "created_by = '$P'", $"created_at = {Then}", $"edited_at = {Then}", "updated_by = '$P'", $"updated_at = {Then}",
        $"redacted_at = {Then}", "redaction_reason = 'Hidden'", "files = 'file: 0 1 image/png forged.png'", "firm = 'south'",
        "about_id = id", "commentable_id = $O", "commentable_type = 'member'", "thread_id = $T",
        "parent_id = $T, status = NULL, closed_by = NULL, closed_at = NULL, last_activity_at = NULL",
    ];

    [Theory]
    [InlineData("reply")]
    [InlineData("reply and close")]
    [InlineData("edit")]
    [InlineData("assign")]
    [InlineData("set the date")]
    [InlineData("close")]
    [InlineData("reopen")]
    [InlineData("discuss internally")]
    [InlineData("assign by the API")]
    [InlineData("close from code")]
    [InlineData("import a reply")]
    [InlineData("import a closing")]
    [InlineData("redact")]
    public async Task Whatever_was_forged_the_action_leaves_the_check_failing_and_repeats_no_forged_value(string action)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        await team.AddGuestAsync("north", talk.Id);
        var (other, otherThread, script) = (await team.AddRecordAsync("POL-2"), await talk.PostAsync(admin), await team.ScriptAsync(admin));
        var wentThrough = 0;

        // Reopening starts from a closed thread and the others from an open one, so one status is no forgery.
        foreach (var forgery in Forgeries.Where(one => action is "reopen" || !one.StartsWith("status = 'open'", StringComparison.Ordinal)))
        {
            var source = $"{Guid.NewGuid():N}";
            var id = await StartAsync(talk, action, source);
            var (genuine, logged) = (await StoredAsync(team, id), await team.InDbAsync(db => db.Set<LogHead>().MaxAsync(head => head.Sequence)));
            await TamperAsync(team, $"UPDATE comments SET {forgery} WHERE id = {id}"
                .Replace("$P", $"{team.Colleague.MemberId}").Replace("$O", $"{other}").Replace("$T", $"{otherThread}"));

            await ActAsync(talk, script, action, id, source);

            var added = await LogAfterAsync(team, logged);
            wentThrough += added.Count > 1 ? 1 : 0;
            if (added is [])
            {
                // It was refused for what it seemed to be, so the next change must still find the forgery.
                await ActAsync(talk, script, "redact", id, source);
            }

            var (first, now) = ((await LogAfterAsync(team, logged))[0], await StoredAsync(team, id));
            Assert.Equal((forgery, LogEvent.OutsideChange, ""), (forgery, first.Event, first.ActorId));
            Assert.Equal((genuine.CreatedBy, genuine.Firm, genuine.CommentableId), (now.CreatedBy, now.Firm, now.CommentableId));
            Assert.Contains(now.DueOn, new[] { genuine.DueOn, new DateOnly(2030, 6, 30) });
            Assert.Contains(now.AssigneeId, new[] { genuine.AssigneeId, $"{admin.MemberId}" });
        }

        // Every digest holds and every comment agrees with the log, so no entry has taken up a forged value.
        var result = await team.VerifyAsync();
        Assert.True(result.OnlyRecordsOutsideChanges, result.Problem);
        Assert.InRange(wentThrough, 12, Forgeries.Length);
    }

    [Fact]
    public async Task The_log_says_what_was_found_the_person_is_told_and_the_entry_can_be_accepted()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        var id = await talk.PostAsync(admin, "Genuine", ("due", "2030-01-31"));
        await TamperAsync(team, $"UPDATE comments SET due_on = '2031-01-31', body = 'Forged' WHERE id = {id}");

        // The form was drawn with the forged date, and sends it back.
        var done = await talk.TryAsync(admin, id, "assign", ("assignee", "analyst"), ("due", "2031-01-31"), ("dueWas", "2031-01-31"));

        Assert.Contains("restored from the log", (await admin.PageAsync(done.Location())).Body!.TextContent);
        var log = await talk.LogAsync();
        Assert.Matches(
            $"^comment: {id}\nfound: body has SHA-256 \\w{{64}}\nfound: due_on = 2031-01-31\nrestored: text, due date$", log[^2].Facts);
        Assert.Equal(new DateOnly(2030, 1, 31), log[^1].DueOn);
        Assert.Contains("due_on = 2031-01-31", (await admin.PageAsync(talk.Url(tab: "activity"))).Text(".cm-facts"));
        Assert.DoesNotContain("outside the app", (await team.Analyst.PageAsync(talk.Url(tab: "activity"))).Text(".cm-lines"));
        Assert.Empty((await team.RecomputeChainAsync()).Unproven);
        Assert.Equal(1, (await app.RunAsync("verify", "--tenant", team.Slug)).ExitCode);
        Assert.Equal(0, (await app.RunAsync("verify", "--tenant", team.Slug, "--known", $"{log[^2].Sequence}")).ExitCode);
    }

    [Fact]
    public async Task A_second_forgery_does_not_hide_the_first_and_the_page_still_checks_an_earlier_head()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        var id = await talk.PostAsync(admin);
        var earlier = (await talk.LogAsync())[^1];
        foreach (var verb in new[] { "close", "reopen" })
        {
            await TamperAsync(team, $"UPDATE comments SET body = 'Forged' WHERE id = {id}");
            await talk.DoAsync(admin, id, verb);
        }

        var log = await talk.LogAsync();
        var found = log.Where(entry => entry.Event == "log_outside_change").Select(entry => entry.Sequence).ToList();
        var verdict = (await admin.PageAsync($"{talk.Comments}/log/verify?head={earlier.Digest}")).Text(".cm-verdict");

        Assert.Matches($"Entry {found[1]} fails.* So does entry {found[0]}\\.", verdict);
        Assert.Contains($"The earlier head is entry {earlier.Sequence}", verdict);
        Assert.Contains(log[^1].Digest, verdict);
        Assert.Contains(
            "A comment on POL-1 Access policy had been changed",
            (await admin.PageAsync($"{talk.Comments}/log?event=log_outside_change")).Text(".cm-lines"));
    }

    [Theory]
    [InlineData("UPDATE comments SET body = 'Forged' WHERE id = $A; UPDATE comment_versions SET body = 'Forged' WHERE comment_id = $A", "close")]
    [InlineData("UPDATE comment_versions SET body = 'Forged' WHERE comment_id = $A", "close")]
    [InlineData("UPDATE comments SET body = 'Forged', version = 2 WHERE id = $A; INSERT INTO comment_versions (tenant_id, comment_id, version, created_at, body) SELECT tenant_id, id, 2, created_at, body FROM comments WHERE id = $A", "close")]
    [InlineData("UPDATE comments SET due_on = '2031-01-31' WHERE id = $A; UPDATE comment_log SET due_on = '2031-01-31' WHERE comment_id = $A AND due_on IS NOT NULL", "assign")]
    public async Task A_forged_history_is_logged_once_and_never_restored_from_or_signed_off(string sql, string verb)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var admin = talk.Team.Admin;
        var id = await talk.PostAsync(admin, "Genuine", ("due", "2030-01-31"));
        await TamperAsync(talk.Team, sql.Replace("$A", $"{id}"));
        var forged = await StoredAsync(talk.Team, id);

        var refused = await talk.TryAsync(admin, id, verb, ("assignee", "analyst"));
        await talk.ReplyAsync(admin, id);

        Assert.Contains("history was changed outside the app", await refused.TextAsync(HttpStatusCode.Conflict));
        Assert.Equal([LogEvent.OutsideChange, LogEvent.CommentCreated], (await talk.LogAsync())[3..].Select(entry => entry.Event));
        Assert.Equal(forged.Body, (await StoredAsync(talk.Team, id)).Body);
        Assert.False((await talk.Team.VerifyAsync()).IsIntact);
    }

    [Fact]
    public async Task A_guest_cannot_answer_a_reply_that_was_forged_to_be_theirs()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var guest = await talk.Team.AddGuestAsync("north", talk.Id);
        var reply = await talk.ReplyAsync(talk.Team.Admin, await talk.PostAsync(talk.Team.Admin));
        await TamperAsync(talk.Team, $"UPDATE comments SET firm = 'north' WHERE id = {reply}");

        var refused = await talk.TryAsync(guest, reply, "replies", ("body", "My words"));

        Assert.Contains("My words", await refused.TextAsync(HttpStatusCode.Conflict));
        Assert.Equal([null, null], (await talk.StoredAsync()).Select(comment => comment.Firm));
        Assert.True((await talk.Team.VerifyAsync()).OnlyRecordsOutsideChanges);
    }

    [Fact]
    public async Task A_redaction_does_not_hide_that_a_file_was_changed()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.AttachAsync(talk.Team.Admin, ("a.txt", [1]));
        await TamperAsync(talk.Team, $"DELETE FROM comment_file_parts WHERE tenant_id = '{talk.Team.Slug}'");

        await talk.Team.RedactAsync(id);

        Assert.True((await talk.Team.VerifyAsync()).OnlyRecordsOutsideChanges);
    }

    [Fact]
    public async Task An_erased_text_is_not_restored_from_a_version_that_was_put_back()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Admin, "A secret");
        await talk.Team.RedactAsync(id);
        await TamperAsync(talk.Team, $"UPDATE comment_versions SET body = 'A secret' WHERE comment_id = {id}");

        await talk.ReplyAsync(talk.Team.Admin, id);

        Assert.Equal("", (await StoredAsync(talk.Team, id)).Body);
        Assert.False((await talk.Team.VerifyAsync()).IsIntact);
    }

    private static Task<int> TamperAsync(Team team, string sql) => team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(sql));

    private static Task<List<LogEntry>> LogAfterAsync(Team team, long sequence) => team.InDbAsync(
        db => db.Set<LogEntry>().Where(entry => entry.Sequence > sequence).OrderBy(entry => entry.Sequence).ToListAsync());

    private static Task<Comment> StoredAsync(Team team, long id) =>
        team.InDbAsync(db => db.Set<Comment>().SingleAsync(comment => comment.Id == id));

    private static Task<bool> FromCodeAsync(Team team, Func<Discussions, CommentUser, Task> call) => team.InScopeAsync(async services =>
    {
        var admin = new CommentUser(team.Slug, $"{team.Admin.MemberId}") { IsModerator = true };
        await call(services.GetRequiredService<Discussions>(), admin);
        return true;
    });

    private static ImportedComment Old(Team team, string source, string? replyTo = null, DateTimeOffset? closedAt = null) =>
        new(source, $"{team.Admin.MemberId}", DateTimeOffset.UnixEpoch, "Genuine") { ReplyTo = replyTo, ClosedAt = closedAt };

    private static async Task<long> StartAsync(Talk talk, string action, string source)
    {
        var (team, id) = (talk.Team, 0L);
        if (action.StartsWith("import", StringComparison.Ordinal))
        {
            await FromCodeAsync(team, async (code, me) => id = (await code.ImportAsync(me, "record", talk.Id, [Old(team, source)]))[source]);
        }
        else
        {
            id = await talk.PostAsync(team.Admin, "Genuine", ("share", "north"));
        }

        await FromCodeAsync(team, (code, me) => code.AssignAsync(me, id, "analyst", new(2030, 1, 31)));
        if (action is "reopen")
        {
            await FromCodeAsync(team, (code, me) => code.CloseAsync(me, id));
        }

        return id;
    }

    private static async Task ActAsync(Talk talk, Person script, string action, long id, string source)
    {
        var (team, admin) = (talk.Team, talk.Team.Admin);
        Task ImportAsync(ImportedComment comment) => FromCodeAsync(team, (code, me) => code.ImportAsync(me, "record", talk.Id, [comment]));
        try
        {
            await (action switch
            {
                "reply" => talk.TryAsync(admin, id, "replies", ("body", "An answer")),
                "reply and close" => talk.TryAsync(admin, id, "replies", ("body", "An answer"), ("close", "true")),
                "edit" => talk.TryAsync(admin, id, "edit", ("body", "Edited"), ("version", 1)),
                "assign" => talk.TryAsync(admin, id, "assign", ("assignee", "admin")),
                "set the date" => talk.TryAsync(admin, id, "assign", ("due", "2030-06-30")),
                "close" or "reopen" => talk.TryAsync(admin, id, action),
                "discuss internally" => FromCodeAsync(team, (code, me) => code.DiscussInternallyAsync(me, id, "Between us")),
                "assign by the API" => script.SendAsync($"{team.Api()}/threads/{id}/assign", new { assignee = "admin" }),
                "close from code" => FromCodeAsync(team, (code, me) => code.CloseAsync(me, id)),
                "import a reply" => ImportAsync(Old(team, $"{source}-reply", replyTo: source)),
                "import a closing" => ImportAsync(Old(team, source, closedAt: DateTimeOffset.UnixEpoch.AddDays(1))),
                _ => team.RedactAsync(id),
            });
        }
        catch (Exception failure) when (failure is CommentRefusedException || (failure is DbUpdateException && action is "import a closing"))
        {
            // The test judges by what is stored. Importing a comment again that was moved off its item breaks a unique key.
        }
    }
}

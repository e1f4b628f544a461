using Comments;
using Comments.Core;
using Grc.Web.Data;

namespace Grc.Web.Tests.Evidence;

public class RedactionTests(SharedApp app) : IClassFixture<SharedApp>
{
    private readonly string _secret = $"sk{Guid.NewGuid():N}";

    [Fact]
    public async Task The_command_erases_every_version_everywhere_and_the_log_and_an_earlier_head_still_pass()
    {
        var (talk, thread) = await PasteAsync();
        var (team, admin) = (talk.Team, talk.Team.Admin);
        var (head, moment) = ((await talk.LogAsync())[2].Digest, app.Clock.Now().ToIso());
        var before = await talk.StoredAsync();
        string[] urls =
        [
            talk.Url("status=all"), talk.Url(tab: "activity"), $"{talk.Comments}/{thread}/history",
            $"{talk.Comments}/{thread}/replies",
            $"{team.Root}/inbox", $"{talk.Comments}/log", $"{talk.Comments}/log/export", $"{talk.Comments}/export?status=all",
            $"{talk.Comments}/export?status=all&format=print&asOf={moment}",
        ];
        Task<string[]> PagesAsync() => Task.WhenAll(urls.Select(admin.Client.GetStringAsync));
        Assert.All(await PagesAsync(), page => Assert.Contains(_secret, page));

        var (exitCode, output, error) = await app.RunAsync(
            "redact", $"https://grc.example.test{talk.Comments}/{thread}", "--tenant", team.Slug, "--reason", "A <live> key");

        Assert.True(exitCode == 0, error);
        Assert.Contains($"comment {thread} is erased", output);
        Assert.All(await PagesAsync(), page => Assert.DoesNotContain(_secret, page));
        Assert.Empty(await talk.ThreadsAsync(admin, $"status=all&q={_secret}"));
        Assert.Empty(await talk.ThreadsAsync(admin, "status=all&mentioned=true"));
        var card = await talk.CardAsync(team.Analyst, thread);
        Assert.Matches("^This text was removed on .* UTC. Reason: A <live> key$", card.Text(".cm-body"));
        Assert.Null(card.QuerySelector("[data-action=edit]"));
        Assert.Equal(before[0].LastActivityAt, (await talk.StoredAsync())[0].LastActivityAt);
        var row = (await admin.CsvAsync($"{talk.Comments}/export?status=all&asOf={moment}"))[0];
        Assert.Equal(("", "A <live> key"), (row["Text"], row["Reason for removal"]));
        var result = await team.VerifyAsync(head);
        Assert.Equal((null, 3, 1), (result.Problem, result.EarlierHeadEntry, result.Redactions));
        Assert.Equal(3, result.LastErasedSinceEarlierHead);
        Assert.Contains("proves only what follows", (await admin.PageAsync($"{talk.Comments}/log/verify?head={head}")).Text(".cm-verdict"));
        Assert.True(await team.VerifyAsync(output.Trim()[^64..]) is { IsIntact: true, LastErasedSinceEarlierHead: null });
    }

    [SkippableFact]
    public async Task No_byte_of_it_stays_in_the_sqlite_file_or_its_write_ahead_log()
    {
        Skip.IfNot(TestDatabase.Provider == DatabaseProvider.Sqlite, "Other databases keep their files to themselves.");
        var (talk, thread) = await PasteAsync();
        await talk.EditAsync(
            talk.Team.Analyst, thread, string.Concat(Enumerable.Repeat($"{_secret} spans pages. ", 1000)), version: 2);
        await talk.SeedThreadsAsync(300);
        Assert.NotEmpty(app.FilesHolding(_secret));

        await talk.Team.RedactAsync(thread);

        Assert.Empty(app.FilesHolding(_secret));
        Assert.NotEmpty(app.FilesHolding("An answer"));
    }

    [Fact]
    public async Task An_auditor_finds_each_entry_without_its_text_vouched_for()
    {
        var (talk, thread) = await PasteAsync();

        await talk.Team.RedactAsync(thread);
        await talk.Team.RedactAsync(thread, "Again");
        await talk.DoAsync(talk.Team.Admin, thread, "reopen");

        var (rows, unproven) = await talk.Team.RecomputeChainAsync();
        Assert.Equal(["1", "2", "3", "5"], unproven.Keys);
        Assert.Equal(
            $"for: readers\nreason: A password\n{string.Join('\n', unproven.Select(entry => $"entry {entry.Key}: {entry.Value}"))}",
            Assert.Single(rows, row => row["Event"] == "comment_redacted")["Text"]);
        Assert.Null((await talk.Team.VerifyAsync()).Problem);
    }

    [Theory]
    [InlineData(false, "UPDATE comment_log SET actor_id = '0' WHERE OURS AND sequence = 5", 5)]
    [InlineData(true, "UPDATE comment_log SET actor_id = '0' WHERE OURS AND sequence = 5", 5)]
    [InlineData(true, "UPDATE comment_versions SET body = 'Harmless' WHERE comment_id = $A AND version = 1", 1)]
    [InlineData(false, "UPDATE comment_versions SET body = 'Harmless' WHERE comment_id = $A AND version = 1", 1)]
    [InlineData(false, "UPDATE comment_log SET digest = 'f00' WHERE OURS AND sequence = 1", 2)]
    [InlineData(false, "UPDATE comments SET body = 'Approved' WHERE id = $A", 3)]
    [InlineData(false, "UPDATE comments SET redaction_reason = 'Spam' WHERE id = $A", 6)]
    [InlineData(false, "UPDATE comments SET redacted_at = NULL WHERE id = $A", 6)]
    [InlineData(false, "UPDATE comment_versions SET body = '' WHERE OURS; UPDATE comments SET body = '' WHERE OURS", 4)]
    [InlineData(false, "UPDATE comment_log SET facts = 'reason: A password' WHERE OURS AND sequence = 6", 1)]
    public async Task A_redaction_covers_for_no_change_made_before_or_after_it(bool isBefore, string sql, long entry)
    {
        var (talk, thread) = await PasteAsync();
        Task TamperAsync() => talk.Team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(
            sql.Replace("OURS", $"tenant_id = '{talk.Team.Slug}'").Replace("$A", $"{thread}")));

        await (isBefore ? TamperAsync() : Task.CompletedTask);
        await talk.Team.RedactAsync(thread);
        await (isBefore ? Task.CompletedTask : TamperAsync());

        Assert.Equal(entry, (await talk.Team.VerifyAsync()).FailedEntry);
    }

    [Fact]
    public async Task An_edit_is_refused_with_its_text_and_a_late_copy_of_the_post_brings_nothing_back()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = talk.Team.Analyst;
        var id = Talk.IdIn(await talk.TryPostAsync(author, _secret, ("key", "once")));
        await talk.Team.RedactAsync(id);

        var refused = await talk.TryAsync(author, id, "edit", ("body", "My rewording"), ("version", 1))
            .RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal("My rewording", refused.Field("body"));
        Assert.Equal(id, Talk.IdIn(await talk.TryPostAsync(author, _secret, ("key", "once"))));
        Assert.Equal("", Assert.Single(await talk.StoredAsync()).Body);
    }

    [Fact]
    public async Task A_wrong_tenant_or_a_missing_reason_erases_nothing()
    {
        var (talk, thread) = await PasteAsync();
        var other = await app.NewTeamAsync();

        Assert.Contains(
            "no comment", (await Assert.ThrowsAsync<CommentRefusedException>(() => other.RedactAsync(thread))).Message);
        Assert.Contains("Give a reason", (await Assert.ThrowsAsync<CommentRefusedException>(() => talk.Team.RedactAsync(thread, " \u200B"))).Message);
        var page = await app.RunAsync(
            "redact", $"{talk.Team.Root}/records/{thread}", "--tenant", talk.Team.Slug, "--reason", "Key");

        Assert.Equal(1, page.ExitCode);
        Assert.Contains("is not a comment", page.Error);
        Assert.Contains(_secret, (await talk.StoredAsync())[0].Body);
    }

    // The entries: 1 and 2 start the thread, 3 edits it, 4 is a reply, 5 closes it.
    private async Task<(Talk, long)> PasteAsync()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var thread = await talk.PostAsync(talk.Team.Analyst, $"{_secret} is the key, @admin");
        await talk.EditAsync(talk.Team.Analyst, thread, $"{_secret} is still the key, @admin");
        await talk.ReplyAsync(talk.Team.Admin, thread);
        await talk.DoAsync(talk.Team.Admin, thread, "close");
        return (talk, thread);
    }
}

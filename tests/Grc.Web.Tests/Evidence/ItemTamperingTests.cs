using Grc.Web.Data;

namespace Grc.Web.Tests.Evidence;

public class ItemTamperingTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string VersionColumns =
        "commentable_type, commentable_id, label, fields, text_digest, readers, person_id, is_former, is_for_moderators";

    // The entries: 1 is the starting state, 2 edits record R, 3 restricts it, 4 restricts requirement B, 5 unlinks B,
    // 6 renames member M. Requirement Q is A.1. Every database takes '1' and '0' for true and false.
    public static TheoryData<string, long?, string> Tamperings => new()
    {
        { "UPDATE records SET title = 'Forged' WHERE id = $R", 3, "“Title”" },
        { "UPDATE records SET description = concat(description, ' ') WHERE id = $R", 3, "“Description”" },
        { "UPDATE records SET kind = 'Risk' WHERE id = $R", 3, "“Kind”" },
        { "UPDATE records SET archived_at = restricted_at WHERE id = $R", 3, "“Status”" },
        { "UPDATE records SET restricted_at = NULL WHERE id = $R", 3, "“Who can see it”" },
        { "DELETE FROM record_grants WHERE record_id = $R", 3, "“Who can see it”" },
        { "INSERT INTO record_grants (tenant_id, record_id, member_id) SELECT tenant_id, $R, id FROM members WHERE id = $M", 3, "“Who can see it”" },
        { "DELETE FROM record_links WHERE requirement_id = $Q", 3, "links" },
        { "INSERT INTO record_links (tenant_id, record_id, requirement_id) SELECT tenant_id, id, $B FROM records WHERE id = $R", 3, "links" },
        { "DELETE FROM record_links WHERE OURS; DELETE FROM record_grants WHERE OURS; DELETE FROM link_changes WHERE OURS; DELETE FROM records WHERE OURS", 3, "removed" },
        { "INSERT INTO records (tenant_id, reference, title, kind, description, search_text, version) SELECT tenant_id, 'X', title, kind, '', '', 1 FROM records WHERE id = $R", null, "added" },
        { "UPDATE requirements SET description = 'Forged' WHERE id = $Q", 1, "“Description”" },
        { "UPDATE requirements SET is_withdrawn = '1' WHERE id = $Q", 1, "“Status”" },
        { "UPDATE requirements SET depth = depth + 1 WHERE id = $Q", 1, "but shown at depth" },
        { "UPDATE requirements SET restricted_at = NULL WHERE id = $B", 4, "restriction" },
        { "UPDATE requirements SET end_position = position - 1 WHERE id = $B", 4, "differs" },
        { "UPDATE requirements SET position = 9, end_position = 9 WHERE id = $Q", 1, "“Parent”" },
        { "INSERT INTO requirement_grants (tenant_id, requirement_id, member_id) SELECT tenant_id, $B, id FROM members WHERE id = $M", 4, "restriction" },
        { "UPDATE members SET role = 'Admin' WHERE id = $M", 6, "“Role”" },
        { "UPDATE members SET role = 'Owner' WHERE id = $M", null, "cannot be read" },
        { "UPDATE members SET is_active = '0' WHERE id = $M", 6, "“Standing”" },
        { "UPDATE members SET handle = 'boss' WHERE id = $M", 6, "“Handle”" },
        { "UPDATE accounts SET name = 'Ada Admin' WHERE id IN (SELECT account_id FROM members WHERE id = $M)", 6, "“Name”" },
        { "UPDATE comment_item_versions SET label = 'Forged' WHERE OURS AND sequence = 1", 1, "versions" },
        { "UPDATE comment_item_versions SET fields = replace(fields, 'Retitled', 'Forged') WHERE OURS; UPDATE records SET title = 'Forged' WHERE id = $R", 2, "versions" },
        { "UPDATE comment_item_versions SET fields = 'not json' WHERE OURS AND sequence = 2", 2, "versions" },
        { "UPDATE comment_item_versions SET text_digest = '' WHERE OURS AND sequence = 2", 2, "versions" },
        { "UPDATE comment_item_versions SET readers = NULL WHERE OURS AND sequence = 4", 4, "versions" },
        { "UPDATE comment_item_versions SET is_for_moderators = '1' WHERE OURS AND sequence = 2", 2, "versions" },
        { "UPDATE comment_item_versions SET person_id = NULL WHERE OURS AND sequence = 6", 6, "versions" },
        { "DELETE FROM comment_item_versions WHERE OURS AND sequence = 2", 2, "versions" },
        { $"INSERT INTO comment_item_versions (tenant_id, sequence, place, {VersionColumns}) SELECT tenant_id, 5, 0, {VersionColumns} FROM comment_item_versions WHERE OURS AND sequence = 2", 5, "versions" },
        { $"INSERT INTO comment_item_versions (tenant_id, sequence, place, {VersionColumns}) SELECT tenant_id, 99, 0, {VersionColumns} FROM comment_item_versions WHERE OURS AND sequence = 3", null, "no entry" },
        { "UPDATE comment_item_links SET is_linked = '1' WHERE OURS AND sequence = 5", 5, "links" },
        { "DELETE FROM comment_item_links WHERE OURS AND related_id = $Q; DELETE FROM record_links WHERE requirement_id = $Q", 1, "links" },
        { "UPDATE comment_log SET facts = replace(facts, 'restricted', 'read') WHERE OURS AND sequence = 3", 3, "digest" },
        { "UPDATE comment_log SET audience = 'moderators' WHERE OURS AND sequence = 2", 2, "digest" },
        { "UPDATE comment_log SET commentable_id = 7 WHERE OURS AND sequence = 1", 1, "digest" },
        { "UPDATE comment_log SET actor_id = '' WHERE OURS AND sequence = 4", 4, "digest" },
    };

    [Theory]
    [MemberData(nameof(Tamperings))]
    public async Task A_change_behind_the_apps_back_is_found(string sql, long? entry, string problem)
    {
        var (record, tamperAsync) = await WorkAsync();
        Assert.Null((await record.Team.VerifyAsync()).Problem);

        await tamperAsync(sql);

        var result = await record.Team.VerifyAsync();
        Assert.Contains(problem, result.Problem);
        Assert.Equal(entry, result.FailedEntry);
    }

    [SkippableFact]
    public async Task A_flag_that_reads_back_right_but_was_never_written_is_found()
    {
        Skip.IfNot(TestDatabase.Provider == DatabaseProvider.Sqlite, "Other databases refuse this value.");
        await A_change_behind_the_apps_back_is_found(
            "UPDATE comment_item_links SET is_linked = 2 WHERE OURS AND sequence = 1", 1, "never written");
    }

    [Fact]
    public async Task An_ordinary_change_afterwards_neither_hides_it_nor_takes_the_blame()
    {
        var (record, tamperAsync) = await WorkAsync();
        var team = record.Team;
        await tamperAsync("UPDATE records SET title = 'Forged' WHERE id = $R");

        await record.ChangeAsync(team.Analyst, "archive");

        var lines = (await team.Analyst.PageAsync(record.Url(tab: "activity"))).Texts(".cm-lines li > div");
        Assert.Equal("Ana Lyst archived this record Status In use → Archived", lines[0]);
        Assert.Matches("^A change was found .* Title RetitledForged", lines[1]);
        var failed = await app.RunAsync("verify", "--tenant", team.Slug, "--known", "6");
        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("pass --known 7", failed.Error);
        Assert.Equal(0, (await app.RunAsync("verify", "--tenant", team.Slug, "--known", "7")).ExitCode);
        await tamperAsync("UPDATE members SET role = 'Admin' WHERE id = $M");
        Assert.False((await team.VerifyAsync()).OnlyRecordsOutsideChanges);
    }

    private async Task<(Talk, Func<string, Task>)> WorkAsync()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        await record.EditRecordAsync(team.Analyst, "Retitled");
        await record.RestrictAsync([team.Analyst]);
        await b.RestrictAsync([]);
        await record.ChangeAsync(team.Admin, "links", ("unlink", b.Id));
        await team.Colleague.RenameAsync("Col Wed");
        return (record, sql => team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(
            sql.Replace("OURS", $"tenant_id = '{team.Slug}'").Replace("$R", $"{record.Id}").Replace("$Q", $"{a1.Id}")
                .Replace("$B", $"{b.Id}").Replace("$M", $"{team.Colleague.MemberId}"))));
    }
}

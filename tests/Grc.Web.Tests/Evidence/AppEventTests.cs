using Comments.Core;
using Grc.Web.Tests.Accounts;
using Grc.Web.Tests.Import;

namespace Grc.Web.Tests.Evidence;

/// <summary>What the app logs besides comments, and who is shown it.</summary>
public class AppEventTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Each_kind_of_change_is_one_entry_that_the_released_script_recomputes()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, admin, analyst) = (record.Team, record.Team.Admin, record.Team.Analyst);
        var library = await team.InDbAsync(db => db.Libraries.Select(row => row.Id).SingleAsync());

        await analyst.PostAsync($"{team.Root}/records/new", ("reference", "=R-2"), ("title", "Zoë’s 😀"), ("kind", "Risk"));
        await record.EditRecordAsync(analyst, "New title", new string('é', 100_000));
        await record.ChangeAsync(analyst, "archive");
        await record.ChangeAsync(analyst, "restore");
        await record.ChangeAsync(analyst, "links", ("unlink", b.Id));
        await record.ChangeAsync(analyst, "links", ("link", b.Id));
        await a1.EditRequirementAsync("A.1", "Retitled", parent: "A");
        await a1.EditRequirementAsync("A.1", "Retitled", parent: "B");
        await admin.PostAsync($"{team.Root}/libraries/{library}/requirements/new", ("customId", "C"));
        await team.ImportAsync("Id,Title\nX,Ex");
        await b.RestrictAsync([]);
        await b.RestrictAsync([analyst]);
        await b.RestrictAsync(null);
        await app.SignedOut().AcceptAsync(await team.InviteAsync(Steps.NewAddress()));
        await analyst.RenameAsync("Ana Wed");
        await team.ChangeMemberAsync(team.Colleague, ("role", "Admin"));
        await team.InviteAsync(Steps.NewAddress(), by: team.Colleague);
        await team.ChangeMemberAsync(team.Colleague, ("active", false));
        await team.ChangeMemberAsync(team.Colleague, ("active", true));
        await analyst.CsvAsync($"{record.Comments}/export");

        var (rows, unproven) = await team.RecomputeChainAsync();
        Assert.Empty(unproven);
        Assert.Equal(
            """
            log_starting_state: record_created:analyst record_edited:analyst record_archived:analyst record_restored:analyst
            record_unlinked:analyst record_linked:analyst requirement_edited:admin requirement_moved:admin
            requirement_created:admin library_imported:admin restriction_set:admin restriction_changed:admin
            restriction_lifted:admin member_invited:admin member_joined:new member_renamed:analyst member_role_changed:admin
            member_invited:colleague member_deactivated:admin invitation_revoked:admin member_reactivated:admin
            log_export:analyst log_export:admin
            """.Split([' ', '\n']),
            rows.Select(row => $"{row["Event"]}:{row["Person handle"].Split('.')[0]}"));
        Assert.Null((await team.VerifyAsync()).Problem);
        Assert.Equal(24, (await admin.PageAsync($"{record.Comments}/log")).Texts(".cm-lines li").Count);
    }

    [Fact]
    public async Task A_change_that_changes_nothing_or_is_refused_logs_nothing()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        await team.StartLogAsync();

        await record.EditRecordAsync(team.Admin, "Access policy", "About Access policy.");
        await record.ChangeAsync(team.Admin, "restore");
        await record.ChangeAsync(team.Admin, "links", ("link", b.Id));
        await record.RestrictAsync(null);
        await a1.EditRequirementAsync("A.1", "Title of A.1", parent: "A");
        await team.Analyst.RenameAsync("Ana Lyst");
        await team.ChangeMemberAsync(team.Analyst, ("role", "Analyst"));
        await team.Admin.PostAsync($"{team.Root}/members/{team.Admin.MemberId}", ("role", "Analyst"))
            .RefusedAsync(HttpStatusCode.Conflict);
        await team.Admin.GetAsync($"{record.Comments}/export?format=pdf").RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Equal("log_starting_state", Assert.Single(await record.LogAsync()).Event);
    }

    [Fact]
    public async Task Lifting_a_restriction_for_the_length_of_an_export_leaves_three_entries()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var team = talk.Team;
        await talk.RestrictAsync([team.Colleague]);
        await talk.PostAsync(team.Admin);

        await talk.RestrictAsync(null);
        await team.Analyst.CsvAsync($"{talk.Comments}/export?{talk.Scope}&q=hunter2+or+question");
        await talk.RestrictAsync([team.Colleague]);

        Assert.Equal(
            [
                "Ada Admin restricted this record Who can see it Everyone → Admins, @colleague",
                "Ana Lyst exported 0 threads of this record Format: csv Filter: Open threads, found by a search. Recent activity: Newest first.",
                "Ada Admin lifted the restriction on this record Who can see it Admins, @colleague → Everyone",
            ],
            (await ActivityAsync(talk, team.Admin)).Take(3));
        Assert.Equal(2, (await ActivityAsync(talk, team.Colleague)).Count);
    }

    [Fact]
    public async Task Whatever_is_done_to_what_somebody_cannot_see_changes_nothing_that_they_are_shown()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, outsider) = (record.Team, record.Team.Colleague);
        var secret = new Talk(team, "record", await team.AddRecordAsync("POL-1", "Merger"));
        await secret.RestrictAsync([]);
        await a1.RestrictAsync([]);
        var since = (await outsider.PageAsync(record.Url())).QuerySelector(".cm-list")!.GetAttribute("data-since");
        async Task<string[]> ShownAsync(Person who) =>
        [
            string.Join('\n', await ActivityAsync(record, who, "related=true")),
            string.Join('\n', await ActivityAsync(b, who)),
            (await who.Client.GetStringAsync($"{record.Comments}/export")).Split("Log head")[1],
        ];
        var (before, adminBefore) = (await ShownAsync(outsider), await ShownAsync(team.Admin));

        await record.ChangeAsync(team.Admin, "links", ("unlink", a1.Id));
        await record.ChangeAsync(team.Admin, "links", ("link", a1.Id));
        await secret.ChangeAsync(team.Admin, "links", ("link", b.Id));
        await secret.EditRecordAsync(team.Admin, "Takeover");
        await a1.EditRequirementAsync("A.1", "Secret title", parent: "B");
        await a1.RestrictAsync([team.Analyst]);
        await team.ChangeMemberAsync(team.Analyst, ("role", "Admin"));
        await team.InviteAsync(Steps.NewAddress());

        Assert.Equal(before, await ShownAsync(outsider));
        Assert.All(adminBefore.Zip(await ShownAsync(team.Admin)), pair => Assert.NotEqual(pair.First, pair.Second));
        Assert.Equal(0, (int)(await outsider.GetAsync($"{record.Comments}/updates?since={since}").JsonAsync())["news"]!["count"]!);
    }

    [Fact]
    public async Task A_link_names_only_the_requirements_that_the_reader_sees_and_a_move_no_parent()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        var library = await team.InDbAsync(db => db.Libraries.Select(row => row.Id).SingleAsync());
        await b.RestrictAsync([]);

        await record.ChangeAsync(team.Admin, "links", ("unlink", "all"), ("library", library));
        await a1.EditRequirementAsync("A.1", "Title of A.1", parent: "B");
        await a1.EditRequirementAsync("A.1", "Title of A.1");

        Assert.EndsWith("from this record Unlinked: A, A.1", (await ActivityAsync(record, team.Analyst))[0]);
        Assert.EndsWith("Unlinked: A, A.1, B", (await ActivityAsync(record, team.Admin))[0]);
        Assert.Equal(
            ["Ada Admin moved this requirement", "Ada Admin moved this requirement", "Ada Admin unlinked requirements from POL-1 Access policy"],
            (await ActivityAsync(a1, team.Analyst)).Take(3));
        Assert.Contains("Parent B → (none)", (await ActivityAsync(a1, team.Admin))[0]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_text_taken_out_under_a_restriction_is_not_shown_to_those_who_are_let_in_later(bool byMoving)
    {
        var (_, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = a1.Team;
        await a1.EditRequirementAsync("A.1", "Buy Initech", parent: "B");
        await b.RestrictAsync([team.Analyst]);
        var thread = await a1.PostAsync(team.Admin);
        await a1.DoAsync(team.Admin, thread, "close");
        var moment = (await a1.LogAsync())[^1].OccurredAt.ToIso();

        await a1.EditRequirementAsync("A.1", "Buy somebody", parent: byMoving ? "" : "B");
        await (byMoving ? Task.CompletedTask : b.RestrictAsync(null));

        foreach (var url in new[] { a1.Url(tab: "activity"), $"{a1.Comments}/versions?{a1.Scope}", $"{a1.Comments}/{thread}/changes" })
        {
            var (insider, outsider) =
                (await team.Analyst.Client.GetStringAsync(url), await team.Colleague.Client.GetStringAsync(url));
            Assert.Contains("Initech", insider);
            Assert.DoesNotContain("Initech", outsider);
            Assert.Contains("no access", outsider);
        }

        var report = await team.Admin.PageAsync($"{a1.Comments}/export?status=all&format=print&asOf={moment}");
        Assert.Equal("A.1 Buy Initech Closed Restricted", report.Text("h2"));
    }

    [Fact]
    public async Task Changes_and_posts_at_once_leave_a_log_that_agrees_with_them()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        await Task.WhenAll(team.Admin.TokenAsync(), team.Analyst.TokenAsync());
        await team.StartLogAsync();

        var work = Task.WhenAll(Enumerable.Range(0, 4).SelectMany(n => new Task[]
        {
            record.PostAsync(team.Analyst),
            team.Analyst.PostAsync($"{team.Root}/records/{record.Id}/links", (n % 2 == 0 ? "unlink" : "link", b.Id)),
            team.Admin.PostAsync($"{team.Root}/records/{record.Id}/{(n % 2 == 0 ? "archive" : "restore")}"),
            team.Admin.PostAsync($"{team.Root}/requirements/{a1.Id}/access", ("restricted", true)),
            team.Analyst.PostAsync("/account", ("name", $"Ana {n}")),
        }));
        do
        {
            Assert.Null((await team.VerifyAsync()).Problem);
        }
        while (!work.IsCompleted);
        await work;

        Assert.Null((await team.VerifyAsync()).Problem);
        Assert.Equal(4, (await record.LogAsync()).Count(entry => entry.Event == "member_renamed"));
    }

    private static async Task<List<string>> ActivityAsync(Talk item, Person who, string query = "") =>
        (await who.PageAsync(item.Url(query, "activity"))).Texts(".cm-lines li > div");
}

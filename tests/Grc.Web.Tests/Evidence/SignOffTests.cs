using System.Security.Cryptography;
using System.Text;
using Comments.Core;
using Grc.Web.Tests.Import;

namespace Grc.Web.Tests.Evidence;

/// <summary>What was approved, and by whom, stays what it was.</summary>
public sealed class SignOffTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    public void Dispose() => app.Clock.Reset();

    [Fact]
    public async Task Taking_the_admins_name_after_an_approval_fools_neither_page_nor_export()
    {
        var (talk, thread, moment) = await ApproveAsync(team => team.Analyst);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        Assert.Empty((await talk.CardAsync(admin, thread)).Texts(".cm-handle"));

        await team.Analyst.RenameAsync("Ada Admin");
        await team.ChangeMemberAsync(team.Analyst, ("active", false));

        var card = await talk.CardAsync(team.Colleague, thread);
        Assert.Equal(("Ada Admin", "@analyst"), (card.Text(".cm-name"), card.Text(".cm-handle")));
        Assert.EndsWith("by Ada Admin (@analyst)", card.Text(".cm-closer"));
        Assert.Contains("Ada Admin (@analyst)", (await admin.PageAsync(talk.Url(tab: "activity"))).Text(
            "[data-event=comment_closed]"));
        string[] titles = ["Author", "Author handle", "Closed by", "Closer handle"];
        var (today, then) = (await RowAsync(talk), await RowAsync(talk, moment));
        Assert.Equal(["Ada Admin (former member)", "analyst", "Ada Admin (former member)", "analyst"], titles.Select(
            title => today[title]));
        Assert.Equal(["Ana Lyst", "analyst", "Ana Lyst", "analyst"], titles.Select(title => then[title]));
        var report = await admin.PageAsync($"{talk.Comments}/export?status=all&format=print&asOf={moment}");
        Assert.Contains("by Ana Lyst @analyst", report.Text("section"));
        Assert.DoesNotContain("Ada Admin", report.Text("section"));
    }

    [Theory]
    [InlineData("Ada Admin", true)]
    [InlineData("ada  ADMIN.", true)]
    [InlineData("Ádá Ad\u200Bmin", true)]
    [InlineData("Ａｄａ 𝐀𝐝𝐦𝐢𝐧", true)]
    [InlineData("Ada Adrnln", true)]
    [InlineData("\u0410da Admin", false)] // Cyrillic
    [InlineData("Ada Admin @admin", false)]
    [InlineData("An Operator", false)]
    [InlineData("\u202EnimdA adA", false)]
    public async Task A_name_that_passes_for_anothers_shows_its_handle_also_once_it_is_given_up(string name, bool marksBoth)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var team = talk.Team;
        foreach (var who in new[] { team.Admin, team.Analyst, team.Colleague })
        {
            await talk.PostAsync(who);
        }

        await team.Colleague.RenameAsync("Анна Каренина");
        await team.Analyst.RenameAsync(name);
        await team.Analyst.RenameAsync("Ana Lyst");

        Assert.Equal(
            marksBoth ? ["@analyst", "@admin"] : ["@analyst"], (await team.Colleague.PageAsync(talk.Url()))
                .Texts(".cm-handle"));
    }

    [Fact]
    public async Task A_new_name_is_logged_in_every_tenant_that_shows_it()
    {
        var (one, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var account = await one.InDbAsync(
            db => db.Members.Where(m => m.Id == one.Analyst.MemberId).Select(m => m.AccountId).SingleAsync());
        await other.SaveAsync(new Grc.Web.Members.Member { AccountId = account, Handle = "guest", IsActive = false });

        await one.Analyst.RenameAsync("Ana Wed");

        foreach (var team in new[] { one, other })
        {
            var log = await team.Admin.PageAsync($"{team.Root}/comments/log?event=member_renamed");
            Assert.Equal(["Ana Lyst → Ana Wed"], log.Texts(".cm-fields dd"));
            Assert.Null((await team.VerifyAsync()).Problem);
        }
    }

    [Fact]
    public async Task A_record_changed_after_its_approval_says_so_and_the_past_keeps_its_text()
    {
        var (talk, thread, moment) = await ApproveAsync(team => team.Admin);
        var (team, reader) = (talk.Team, talk.Team.Colleague);
        await talk.ChangeAsync(reader, "archive");
        await talk.ChangeAsync(reader, "restore");
        await talk.RestrictAsync([reader, team.Analyst]);
        Assert.Null((await talk.CardAsync(reader, thread)).QuerySelector(".cm-outdated"));

        await talk.EditRecordAsync(team.Analyst, "Remote <b>access</b> policy", "About nothing.");

        var link = (await talk.CardAsync(reader, thread)).QuerySelector(".cm-outdated a")!.GetAttribute("href")!;
        foreach (var url in new[] { link, talk.Url(tab: "activity"), $"{talk.Comments}/versions?{talk.Scope}" })
        {
            var page = await reader.PageAsync(url);
            Assert.Equal(["Access", "Access policy"], page.Texts(".cm-fields del").Take(2));
            Assert.Equal(["Remote <b>access</b>", "nothing"], page.Texts(".cm-fields ins").Take(2));
        }

        var report = await team.Admin.PageAsync($"{talk.Comments}/export?{talk.Scope}&status=all&format=print&asOf={moment}");
        Assert.Equal("POL-1 Access policy", report.Text("h1"));
        Assert.Equal(["POL-1", "Access policy", "About Access policy."], report.Texts(".cm-fields dd"));
        Assert.DoesNotContain("Remote", report.DocumentElement.TextContent);
        var (today, then) = (await RowAsync(talk), await RowAsync(talk, moment));
        Assert.Equal(("POL-1 Access policy", ""), (then["Parent"], then["Parent changed since closed"]));
        Assert.Equal(("POL-1 Remote <b>access</b> policy", "yes"), (today["Parent"], today["Parent changed since closed"]));
    }

    [Fact]
    public async Task The_notice_goes_when_the_text_is_put_back_or_the_thread_is_closed_anew()
    {
        var (talk, thread, _) = await ApproveAsync(team => team.Admin);
        var admin = talk.Team.Admin;
        async Task<bool> IsOutdatedAsync() => (await talk.CardAsync(admin, thread)).QuerySelector(".cm-outdated") is not null;

        await talk.EditRecordAsync(admin, "Other");
        Assert.True(await IsOutdatedAsync());
        await talk.EditRecordAsync(admin, "Access policy", "About Access policy.");
        Assert.False(await IsOutdatedAsync());
        await talk.EditRecordAsync(admin, "Other");
        await talk.DoAsync(admin, thread, "reopen");
        Assert.False(await IsOutdatedAsync());
        await talk.DoAsync(admin, thread, "close");
        Assert.False(await IsOutdatedAsync());
        Assert.Contains("No change", (await admin.PageAsync($"{talk.Comments}/{thread}/changes")).Text("main"));

        // The approval itself was about the first text, and goes on saying so.
        var link = (await talk.CardAsync(admin, thread)).QuerySelector(".cm-earlier a")!.GetAttribute("href")!;
        Assert.Equal("Other", (await admin.PageAsync(link)).Texts("ins")[0]);
        Assert.Equal("yes", (await RowAsync(talk))["Parent changed since posted"]);
        Assert.Contains("written about an earlier text", (await admin.PageAsync($"{talk.Comments}/export?status=all&format=print")).Text("article"));
    }

    [Theory]
    [InlineData("Use it only once a day.", "Use it at most twice a day.", "only once", "at most twice")]
    [InlineData("密码每九十天更换一次", "密码每九百天更换一次", "十", "百")]
    [InlineData("เปลี่ยนทุกปี", "เปลี่ยนทุกวัน", "ปี", "วัน")]
    public async Task One_change_in_a_long_text_is_shown_by_itself_and_its_digest_is_logged(
        string before, string after, string deleted, string inserted)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, padding) = (talk.Team.Admin, string.Concat(Enumerable.Repeat("A line that stays.\n", 450)));
        await talk.EditRecordAsync(admin, "Policy", $"{padding}{before}\n{padding}End");
        var thread = await talk.PostAsync(admin);
        await talk.DoAsync(admin, thread, "close");

        await talk.EditRecordAsync(admin, "Policy", $"{padding}{after}\n{padding}End");

        var page = await admin.PageAsync($"{talk.Comments}/{thread}/changes");
        Assert.Equal((deleted, inserted), (Assert.Single(page.Texts("del")), Assert.Single(page.Texts("ins"))));
        Assert.Equal(2, page.QuerySelectorAll(".cm-fields details:not([open])").Length);
        Assert.Contains($"changed: Description has SHA-256 {Sha256($"{padding}{after}\n{padding}End")}\n", (await talk.LogAsync())[^1].Facts);
    }

    [Fact]
    public async Task Two_edits_far_apart_both_show_wherever_a_record_is_compared()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, middle) = (talk.Team.Admin, string.Join(' ', Enumerable.Range(0, 5000).Select(number => $"word{number}")));
        await talk.EditRecordAsync(admin, "Policy", $"Review yearly. {middle} Keep for 30 days.");
        var thread = await talk.PostAsync(admin);

        await talk.EditRecordAsync(admin, "Policy", $"Review monthly. {middle} Keep for 90 days.");

        var versions = (await admin.PageAsync(talk.Url(tab: "activity"))).QuerySelector("a[href*='/versions']")!.GetAttribute("href")!;
        foreach (var url in new[] { $"{talk.Comments}/{thread}/changes", $"{talk.Comments}/log", talk.Url(tab: "activity"), versions })
        {
            var diff = (await admin.PageAsync(url)).QuerySelector("dd:has(ins)")!;
            Assert.Equal(["yearly", "monthly", "30", "90"], diff.Texts("del, ins"));
            Assert.EndsWith("unchanged characters", diff.Text(".cm-fold"));
        }
    }

    [Theory]
    [InlineData("close")]
    [InlineData("replies")]
    public async Task A_text_swapped_while_the_page_is_open_cannot_be_signed_off_from_it(string verb)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var admin = talk.Team.Admin;
        var thread = await talk.PostAsync(talk.Team.Analyst);
        async Task<(string, object?)[]> FormAsync() =>
            [("drawn", (await admin.PageAsync(talk.Url())).Field("drawn")), ("body", "Approved"), ("close", "true")];
        var stale = await FormAsync();
        await talk.EditRecordAsync(talk.Team.Analyst, "Swapped");

        var refused = await talk.TryAsync(admin, thread, verb, stale).RefusedAsync(HttpStatusCode.Conflict);

        Assert.Contains("has changed since you opened", refused.Text("main"));
        Assert.Equal("Approved", refused.Field("body"));
        Assert.Null(Assert.Single(await talk.StoredAsync()).ClosedAt);
        var fresh = await FormAsync();
        await talk.RestrictAsync([]);
        Talk.IdIn(await talk.TryAsync(admin, thread, verb, fresh));
        Assert.NotNull((await talk.StoredAsync())[0].ClosedAt);
    }

    [Fact]
    public async Task A_new_edition_is_one_entry_and_each_requirement_shows_its_own_change()
    {
        var team = await app.NewTeamAsync();
        await team.ImportAsync("Id,Title,Description\nA,Keys,Change keys yearly.\nB,Logs,Keep logs.\nC,Gone,Soon.");
        var rows = await team.InDbAsync(db => db.Requirements.OrderBy(row => row.Position).ToListAsync());
        var (a, b) = (new Talk(team, "requirement", rows[0].Id), new Talk(team, "requirement", rows[1].Id));
        var thread = await a.PostAsync(team.Analyst);
        await a.DoAsync(team.Analyst, thread, "close");
        var gone = new Talk(team, "requirement", rows[2].Id);
        var signed = await gone.PostAsync(team.Admin);
        await gone.DoAsync(team.Admin, signed, "close");
        const string Edition = "Id,Title,Description\nA,Keys,Change keys monthly.\nB,Logs,Keep logs.\nD,New,Added.";

        await team.ImportAsync(Edition, rows[0].LibraryId);

        var activity = await team.Analyst.PageAsync(a.Url(tab: "activity"));
        Assert.StartsWith("Ada Admin imported a new edition of rules", activity.Texts(".cm-lines li > div")[0]);
        Assert.Equal(("yearly", "monthly"), (activity.Text("del"), activity.Text("ins")));
        Assert.DoesNotContain("SHA-256", activity.Text("main"));
        Assert.Single((await team.Analyst.PageAsync(b.Url(tab: "activity"))).Texts(".cm-lines li"));
        Assert.NotNull((await a.CardAsync(team.Analyst, thread)).QuerySelector(".cm-outdated"));
        Assert.Equal("Withdrawn", (await team.Analyst.PageAsync($"{a.Comments}/{signed}/changes")).Text("ins"));
        Assert.Contains(
            $"file: rules.csv\nSHA-256: {Sha256(Edition)}\nin the file: 3\nadded: 1\naltered: 1\nwithdrawn: 1\n",
            (await a.LogAsync())[^1].Facts);
        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task A_moment_before_the_starting_state_claims_no_names_or_texts_of_its_own()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var admin = talk.Team.Admin;
        var thread = await talk.PostAsync(admin);
        await talk.DoAsync(admin, thread, "close");
        var moment = Tick();
        await talk.Team.StartLogAsync();
        await talk.Team.StartLogAsync();
        await talk.EditRecordAsync(admin, "Later");

        var start = Assert.Single(await talk.LogAsync(), entry => entry.Event == "log_starting_state");
        var row = await RowAsync(talk, moment);
        Assert.Equal(("POL-1 Access policy", start.OccurredAt.ToIso()), (row["Parent"], row["Names and labels of (UTC)"]));
        Assert.Contains(
            $"those of {start.OccurredAt.ToReadable()}",
            (await admin.PageAsync($"{talk.Comments}/export?status=all&format=print&asOf={moment}")).Text("dl"));
        Assert.Contains("first recorded later", (await admin.PageAsync($"{talk.Comments}/{thread}/changes")).Text("main"));
    }

    [Fact]
    public async Task Without_script_a_swapped_text_cannot_be_signed_off_from_the_reply_page_or_from_its_refusal()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, thread) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst));
        var link = (await admin.PageAsync(talk.Url())).QuerySelector(".cm-card noscript a")!.GetAttribute("href")!;
        await talk.EditRecordAsync(talk.Team.Analyst, "Swapped");
        AngleSharp.Dom.IDocument page = await admin.PageAsync(link);

        for (var click = 0; click < 2; click++)
        {
            page = await talk.TryAsync(admin, thread, "replies", ("drawn", page.Field("drawn")), ("body", "Approved"), ("close", "true"))
                .RefusedAsync(HttpStatusCode.Conflict);
        }

        await talk.ReplyAsync(admin, thread, page.Field("body")!, ("drawn", page.Field("drawn")));
        Assert.Null((await talk.StoredAsync())[0].ClosedAt);
    }

    private static async Task<Dictionary<string, string>> RowAsync(Talk talk, string? moment = null) =>
        Assert.Single(await talk.Team.Admin.CsvAsync($"{talk.Comments}/export?status=all&asOf={moment}"));

    private static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private string Tick()
    {
        var moment = app.Clock.Now().ToIso();
        app.Clock.Advance(TimeSpan.FromSeconds(1));
        return moment;
    }

    private async Task<(Talk Talk, long Thread, string Moment)> ApproveAsync(Func<Team, Person> approver)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.Team.StartLogAsync();
        var thread = await talk.PostAsync(approver(talk.Team), "Approved as written");
        await talk.DoAsync(approver(talk.Team), thread, "close");
        return (talk, thread, Tick());
    }
}

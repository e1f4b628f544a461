using AngleSharp.Html.Dom;

namespace Grc.Web.Tests.Evidence;

/// <summary>Nothing private is handed over by accident.</summary>
public class ConfidentialExportTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Restricted_and_admin_only_threads_are_marked_on_screen_and_in_every_export()
    {
        var (record, a1, note) = await DiscussAsync();
        var (admin, all) = (record.Team.Admin, $"{record.Comments}/export?sort=created-oldest&private=true");
        async Task<IEnumerable<string>> MarksAsync(string url, string thread = ".cm-thread") =>
            (await admin.PageAsync(url)).QuerySelectorAll(thread).Select(one => one.Text(".cm-confidential"));
        string[] marks = ["", "Restricted", "Restricted", "Admins only"];

        Assert.Equal(marks, await MarksAsync($"{record.Comments}?sort=created-oldest", ".cm-thread summary"));
        Assert.Equal(marks[..3], await MarksAsync(record.Url("related=true&sort=created-oldest")));
        Assert.Equal([""], await MarksAsync(record.Url()));
        Assert.Equal(marks[1..3], await MarksAsync(a1.Url()));
        Assert.Equal(marks[3..], await MarksAsync(note.Url()));
        Assert.Equal(marks, (await MarksAsync($"{record.Comments}/log?event=comment_created", ".cm-lines li")).Reverse());
        Assert.Equal(["Restricted"], (await record.Team.Analyst.PageAsync($"{record.Team.Root}/inbox")).Texts(
            ".cm-confidential"));
        Assert.Equal(marks, await MarksAsync($"{all}&format=print", "section"));
        Assert.Equal(marks, (await admin.CsvAsync(all)).Select(row => row["Access"]));
        Assert.Equal(marks, (await admin.CsvAsync($"{all}&asOf=2999-01-01")).Select(row => row["Access"]));
        Assert.Equal(marks, (await admin.CsvAsync($"{record.Comments}/log/export?event=comment_created&private=true")).Select(
            row => row["Access"]));
        Assert.EndsWith(
            "2 restricted threads and 1 thread that only admins see.", (await admin.PageAsync($"{all}&format=print"))
                .Text(".cm-notice"));
        using var workbook = await admin.WorkbookAsync($"{all}&format=xlsx");
        var sheet = workbook.Worksheet(1);
        Assert.Equal(marks, sheet.Column(sheet.Under("Access").Address.ColumnNumber).Cells(2, 5).Select(
            cell => cell.GetString()));
    }

    [Fact]
    public async Task The_control_leaves_notes_out_until_they_are_asked_for_and_counts_restricted_threads()
    {
        var (record, _, note) = await DiscussAsync();
        var admin = record.Team.Admin;
        async Task<(string Caution, int Notes)> SendAsync(string url, bool ticks = false)
        {
            var form = (IHtmlFormElement)(await admin.PageAsync(url)).QuerySelector(".cm-export")!;
            var fields = form.Elements.OfType<IHtmlInputElement>().Where(input => input.Type != "checkbox" || ticks);
            var rows = await admin.CsvAsync(
                $"{form.GetAttribute("action")}?{string.Join('&', fields.Select(input => $"{input.Name}={input.Value}"))}");
            return (form.Text(".cm-caution"), rows.Count(row => row["Text"] == "A private note"));
        }

        Assert.Equal(("It includes 2 restricted threads.", 0), await SendAsync(record.Comments));
        Assert.Equal(("It includes 2 restricted threads.", 1), await SendAsync(record.Comments, ticks: true));
        Assert.Equal(("It includes 1 restricted thread.", 0), await SendAsync(record.Url("related=true&q=second")));
        Assert.Equal(("", 0), await SendAsync(record.Url()));
        Assert.Equal(("These are notes that only admins see.", 1), await SendAsync(note.Url()));
        Assert.Equal(("These are notes that only admins see.", 1), await SendAsync($"{record.Comments}?type=member"));
        Assert.DoesNotContain(
            "private", (await record.Team.Analyst.PageAsync(record.Comments)).QuerySelector(".cm-export")!.InnerHtml);
        Assert.Equal(3, (await record.Team.Analyst.CsvAsync($"{record.Comments}/export?private=true")).Count);
    }

    [Fact]
    public async Task A_file_is_named_after_its_workspace_and_a_card_shows_the_number_that_the_report_cites()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Admin));

        foreach (var (url, name) in new[] { ("export", "comments-{0}-.+csv"), ("log/export?format=xlsx", "log-{0}-.+xlsx") })
        {
            var response = await admin.GetAsync($"{talk.Comments}/{url}");
            Assert.Matches($"^{name.Replace("{0}", talk.Team.Slug)}$", response.Content.Headers.ContentDisposition!.FileName);
        }

        var report = await admin.PageAsync($"{talk.Comments}/export?format=print");
        Assert.Contains(talk.Team.Slug, report.Title);
        Assert.Equal(($"#{id}", $"#{id}"), (report.Text("article a"), (await talk.CardAsync(admin, id)).Text("time + a")));
    }

    private async Task<(Talk Record, Talk A1, Talk Note)> DiscussAsync()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        var note = new Talk(team, "member", team.Analyst.MemberId);
        var above = await team.InDbAsync(
            db => db.Requirements.Where(row => row.CustomId == "A").Select(row => row.Id).SingleAsync());
        await new Talk(team, "requirement", above).RestrictAsync([team.Analyst]);
        await record.PostAsync(team.Admin);
        await a1.PostAsync(team.Admin, "The first, @analyst");
        await a1.PostAsync(team.Admin, "The second");
        await note.PostAsync(team.Admin, "A private note");
        return (record, a1, note);
    }
}

using System.IO.Compression;
using System.Xml;
using ClosedXML.Excel;
using Comments.Core;

namespace Grc.Web.Tests.Evidence;

public class ExportTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Csv_has_the_screens_threads_across_all_pages_with_replies_status_closer_parent_link_time_and_head()
    {
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(app);
        var (who, admin) = (record.Team.Analyst, record.Team.Admin);
        await record.SeedThreadsAsync(230, repliesEach: 1);
        var thread = await requirement.PostAsync(who);
        var reply = await requirement.ReplyAsync(admin, thread, "Line one\n\"Line\", two");
        await requirement.DoAsync(admin, thread, "close");
        const string Query = "related=true&status=all&sort=oldest";

        var rows = await who.CsvAsync($"{record.Comments}/export?{record.Scope}&{Query}&page=2&format=csv");

        var screen = Talk.Ids(await who.PageAsync(record.Url($"{Query}&size=all")), ".cm-card");
        Assert.Equal(screen.Select(id => $"{id}"), rows.Select(row => row["Comment"]));
        var (stored, last) = (await record.StoredAsync(), rows[^1]);
        Assert.Equal(
            ["A.1 Title of A.1", $"{thread}", "Ada Admin", "Line one\n\"Line\", two", "closed", "Ada Admin", stored[^2].ClosedAt!.Value.ToIso(),
                stored[^1].CreatedAt.ToIso(), $"http://localhost{record.Comments}/{reply}",
                (await record.LogAsync())[^2].Digest],
            new[] { "Parent", "Reply to", "Author", "Text", "Status", "Closed by", "Closed (UTC)", "Posted (UTC)", "Permalink", "Log head" }.Select(title => last[title]));
        Assert.Equal(2, (await who.CsvAsync($"{record.Comments}/export?status=closed")).Count);
    }

    [Theory]
    [InlineData("=1+1", true)]
    [InlineData("+49 30 1234", true)]
    [InlineData("- first point", true)]
    [InlineData("@SUM(A1)", true)]
    [InlineData("\n =cmd|' /C calc'!A0", true)]
    [InlineData("1.10", true)]
    [InlineData("'quoted'", true)]
    [InlineData("café 東京 😀", false)]
    [InlineData("a;=1+1", false)]
    [InlineData("_x0041_ stays", false)]
    public async Task Text_stays_text_in_both_spreadsheet_formats(string text, bool guardedInCsv)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = await talk.Team.AddMemberAsync("odd", "=HYPERLINK(1)");
        await talk.PostAsync(author, text);

        var row = Assert.Single(await author.CsvAsync($"{talk.Comments}/export?format=csv"));
        using var workbook = await author.WorkbookAsync($"{talk.Comments}/export?format=xlsx");

        Assert.Equal((guardedInCsv ? $"'{text}" : text, "'=HYPERLINK(1)"), (row["Text"], row["Author"]));
        // The format's _xHHHH_ escapes, which this reader undoes only in shared strings.
        Assert.Equal(
            (text, "=HYPERLINK(1)"),
            (XmlConvert.DecodeName(workbook.Worksheet(1).Under("Text").GetText()),
                workbook.Worksheet(1).Under("Author").GetText()));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public async Task A_workbook_has_real_dates_wrapped_text_a_frozen_header_and_the_head()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.PostAsync(talk.Team.Analyst);

        using var workbook = await talk.Team.Analyst.WorkbookAsync($"{talk.Comments}/export?{talk.Scope}&format=xlsx");

        var sheet = workbook.Worksheet(1);
        var posted = sheet.Under("Posted (UTC)");
        Assert.Equal(XLDataType.DateTime, posted.DataType);
        Assert.Equal((await talk.StoredAsync())[0].CreatedAt, posted.GetDateTime(), TimeSpan.FromSeconds(1));
        Assert.True(sheet.Under("Text").Style.Alignment.WrapText);
        Assert.Equal(1, sheet.SheetView.SplitRow);
        Assert.Equal(
            [12, 13, 14, 15], sheet.Columns().Where(column => column.IsHidden).Select(column => column.ColumnNumber()));
        Assert.Contains(
            (await talk.LogAsync())[^2].Digest, workbook.Worksheet("About").CellsUsed().Select(cell => cell.GetString()));
    }

    [Fact]
    public async Task A_text_longer_than_a_cell_continues_in_the_next_and_no_character_is_split()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var text = $"x{string.Concat(Enumerable.Repeat("😀", 65_534))}";
        await talk.PostAsync(talk.Team.Analyst, text);
        string[] titles = ["Text", "Text, part 2", "Text, part 3", "Text, part 4", "Text, part 5"];

        var row = Assert.Single(await talk.Team.Analyst.CsvAsync($"{talk.Comments}/export"));
        using var workbook = await talk.Team.Analyst.WorkbookAsync($"{talk.Comments}/export?format=xlsx");

        Assert.Equal(text, string.Concat(titles.Select(title => row[title])));
        Assert.All(titles, title => Assert.InRange(row[title].Length, 1, 32_767));
        Assert.Equal(text, string.Concat(titles.Select(title => workbook.Worksheet(1).Under(title).GetString())));
        Assert.DoesNotContain(workbook.Worksheet(1).Columns(), column => column.IsHidden);
    }

    [Fact]
    public async Task Past_its_limit_a_report_points_to_the_workbook_and_csv_which_have_it_all()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.SeedThreadsAsync(3, repliesEach: 6_666);

        var report = await talk.Team.Analyst.GetAsync($"{talk.Comments}/export?format=print");

        Assert.Equal(HttpStatusCode.BadRequest, report.StatusCode);
        Assert.Matches("20,001 rows.*20,000.*CSV", await report.Content.ReadAsStringAsync());
        using var workbook =
            new ZipArchive(await talk.Team.Analyst.Client.GetStreamAsync($"{talk.Comments}/export?format=xlsx"));
        using var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.Equal(20_002, (await sheet.ReadToEndAsync()).AsSpan().Count("</row>"));
        Assert.Equal(20_002, (await talk.Team.Analyst.Client.GetStringAsync($"{talk.Comments}/export")).Count('\n'));
    }

    [Fact]
    public async Task The_report_names_parent_filter_exporter_time_and_head_above_the_threads()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst, "Is <i>this</i> signed?");
        await talk.ReplyAsync(talk.Team.Admin, id, "Yes");
        await talk.DoAsync(talk.Team.Admin, id, "close");
        await talk.PostAsync(talk.Team.Analyst, "Not signed, and open");

        var report = await talk.Team.Colleague.PageAsync(
            $"{talk.Comments}/export?{talk.Scope}&status=closed&q=signed&format=print");

        Assert.Equal("POL-1 Access policy", report.QuerySelector("h1")!.TextContent);
        Assert.Matches(
            $"(?s)Closed threads, containing “signed”.*UTC by Col League @colleague.*{(await talk.LogAsync())[^2].Digest}",
            report.Text("dl"));
        Assert.Equal(
            ["Is <i>this</i> signed?", "Yes"], report.QuerySelectorAll(".cm-body").Select(body => body.TextContent));
        Assert.Matches("Closed .* UTC by Ada Admin", report.Text("section"));
    }

    [Fact]
    public async Task An_export_as_of_a_date_searches_the_texts_of_that_day_and_is_for_admins()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, admin) = (talk.Team.Analyst, talk.Team.Admin);
        app.Clock.Advance(TimeSpan.FromDays(-3));
        var id = await talk.PostAsync(author, "As signed off");
        await talk.PostAsync(author, "Something else");
        app.Clock.Reset();
        await talk.EditAsync(author, id, "Changed since");
        var url =
            $"{talk.Comments}/export?q=SIGNED&asOf={DateOnly.FromDateTime((await talk.StoredAsync())[0].CreatedAt):O}";

        Assert.Equal("As signed off", Assert.Single(await admin.CsvAsync(url))["Text"]);
        var future = await admin.CsvAsync($"{talk.Comments}/export?asOf=2999-01-01");
        Assert.StartsWith($"{DateTime.UtcNow.Year / 100}", future[0]["As of (UTC)"]);
        var empty = await admin.Client.GetStringAsync($"{talk.Comments}/export?status=closed");
        Assert.EndsWith($"Log head: {(await talk.LogAsync())[^1].Digest}\"\r\n", empty);
        Assert.Contains("As it stood at", await admin.Client.GetStringAsync($"{url}&format=print"));
        Assert.Equal(HttpStatusCode.Forbidden, (await author.GetAsync(url)).StatusCode);
        Assert.Equal(
            HttpStatusCode.BadRequest, (await admin.GetAsync($"{talk.Comments}/export?asOf=01/02/2026")).StatusCode);
    }
}

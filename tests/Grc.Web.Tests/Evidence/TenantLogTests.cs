namespace Grc.Web.Tests.Evidence;

public class TenantLogTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Admins_filter_the_log_by_person_event_and_dates_and_export_the_same_entries()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (author, admin) = (talk.Team.Analyst, talk.Team.Admin);
        app.Clock.Advance(TimeSpan.FromDays(-10));
        var id = await talk.PostAsync(author);
        app.Clock.Reset();
        await talk.ReplyAsync(admin, id);
        await talk.DoAsync(admin, id, "close");
        var firstDay = DateOnly.FromDateTime((await talk.LogAsync())[0].OccurredAt);
        (string Query, int[] Entries)[] cases =
        [
            ("", [1, 2, 3, 4]), ($"person={admin.MemberId}", [3, 4]), ("event=comment_created", [1, 3]),
            ("event=comment_opened", [2]), ("event=restriction_lifted", []),
            ($"from={firstDay:O}&to={firstDay:O}", [1, 2]), ($"from={firstDay.AddDays(1):O}&event=comment_created", [3]),
        ];

        foreach (var (query, entries) in cases)
        {
            // A new thread is one line, unless its opening is what was asked for.
            var page = await admin.PageAsync($"{talk.Comments}/log?{query}");
            Assert.Equal(
                entries.Where(n => n != 2 || entries is [2]).Select(n => $"entry {n}"),
                page.Texts(".cm-lines li:not([data-event=log_export]) code").AsEnumerable().Reverse());
            var rows = await admin.CsvAsync($"{talk.Comments}/log/export?{query}");
            Assert.Equal(entries.Select(n => $"{n}"), rows.Where(row => row["Event"] != "log_export").Select(
                row => row["Entry"]));
        }

        using var workbook = await admin.WorkbookAsync($"{talk.Comments}/log/export?format=xlsx");
        Assert.Equal("comment_created", workbook.Worksheet(1).Under("Event").GetText());
        Assert.Equal(HttpStatusCode.BadRequest, (await admin.GetAsync($"{talk.Comments}/log?from=yesterday")).StatusCode);
    }

    [Fact]
    public async Task Anybody_can_recompute_every_digest_from_the_exported_log_and_the_documented_format()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var author = talk.Team.Analyst;
        var id = await talk.PostAsync(author, "=Zoë’s\n5:,text 😀");
        await talk.ReplyAsync(talk.Team.Admin, id);
        await talk.EditAsync(author, id, "Edited");
        await talk.DoAsync(author, id, "close");
        await talk.DoAsync(author, id, "reopen");

        var (rows, unproven) = await talk.Team.RecomputeChainAsync();

        Assert.Empty(unproven);
        Assert.Equal((7, "log_export"), (rows.Count, rows[^1]["Event"]));
    }
}

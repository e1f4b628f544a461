namespace Grc.Web.BrowserTests.Discussion;

public class EvidenceTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task An_admin_reads_the_history_exports_the_threads_and_verifies_the_log_against_the_reports_head()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Analyst, "Signed in March");
        await talk.EditAsync(talk.Team.Analyst, id, "Signed in April");
        var page = await OpenAsync(talk.Team.Admin, talk.Url()).ReadyAsync();

        await page.GetByRole(AriaRole.Link, new() { Name = "edited" }).ClickAsync();
        await Expect(page.Locator("dialog del")).ToHaveTextAsync("March");
        await AssertAccessibleAsync(page);
        await page.Keyboard.PressAsync("Escape");

        await page.Button("Export").ClickAsync();
        await AssertAccessibleAsync(page);
        Assert.EndsWith(
            ".xlsx",
            (await page.RunAndWaitForDownloadAsync(() => page.Button("Excel workbook").ClickAsync())).SuggestedFilename);
        var report = await page.Context.RunAndWaitForPageAsync(() => page.Button("Printable report").ClickAsync());
        await Expect(report.GetByText("Signed in April")).ToBeVisibleAsync();
        await AssertAccessibleAsync(report);

        foreach (var url in new[] { talk.Url(tab: "activity"), $"{talk.Comments}/{id}/history", $"{talk.Comments}/{id}/replies", $"{talk.Comments}/log" })
        {
            await page.GotoAsync(url);
            await AssertAccessibleAsync(page);
        }

        await page.GetByLabel("Event").SelectOptionAsync("comment_edited");
        await Expect(page.Locator(".cm-lines li")).ToHaveCountAsync(1);
        await page.GetByText("Verify the log").ClickAsync();
        await page.GetByLabel("Head from an earlier export").FillAsync(await report.Locator("dd code").InnerTextAsync());
        await page.Button("Verify now").ClickAsync();
        await Expect(page.Locator(".cm-verdict")).ToContainTextAsync("The earlier head is entry 5");
        await AssertAccessibleAsync(page);
    }

    [SkippableFact]
    public async Task A_closed_thread_leads_to_what_changed_and_the_past_is_asked_for_in_the_viewers_zone()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var admin = talk.Team.Admin;
        await talk.RestrictAsync([]);
        var id = await talk.PostAsync(admin, "Approved");
        await talk.Team.RedactAsync(await talk.ReplyAsync(admin, id));
        await talk.DoAsync(admin, id, "close");
        await talk.EditRecordAsync(admin, "Remote policy", "About Access policy.");
        var page = await OpenAsync(admin, $"{talk.Comments}?status=all", new() { TimezoneId = "America/New_York" })
            .ReadyAsync();

        await page.GetByText("Item changed").ClickAsync();
        await PressAsync(page, "See what changed");
        await Expect(page.Locator("dialog ins")).ToHaveTextAsync("Remote");
        await AssertAccessibleAsync(page);
        await page.Keyboard.PressAsync("Escape");
        await page.Button("Export").ClickAsync();
        await AssertAccessibleAsync(page);
        foreach (var (typed, zone, utc) in new[]
        {
            ("2025-01-15T17:00", "America/New_York", "15 Jan 2025, 22:00:00 UTC"),
            ("2025-07-15T17:00", "America/New_York", "15 Jul 2025, 21:00:00 UTC"),
            ("2025-07-15T17:00", "UTC", "15 Jul 2025, 17:00:00 UTC"),
        })
        {
            await page.GetByLabel("As it stood at").FillAsync(typed);
            await page.GetByLabel("Time zone").SelectOptionAsync(zone);
            var report = await page.Context.RunAndWaitForPageAsync(() => page.Button("Printable report").ClickAsync());
            await Expect(report.Locator("main")).ToContainTextAsync(utc);
            await report.CloseAsync();
        }

        string[] urls =
        [
            talk.Url(tab: "activity"), $"{talk.Comments}/versions?{talk.Scope}", $"{talk.Comments}/log/verify?head=f00",
            $"{talk.Comments}/export?status=all&format=print&asOf=2999-01-01",
        ];
        foreach (var url in urls)
        {
            await page.GotoAsync(url);
            await AssertAccessibleAsync(page);
        }
    }
}

using System.IO.Compression;
using Grc.Web.BrowserTests.Discussion;

namespace Grc.Web.BrowserTests;

public class AuditTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task An_audit_runs_from_the_invitation_to_the_bundle()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(App);
        var team = record.Team;

        var admin = await OpenAsync(team.Admin, $"{team.Root}/members");
        await PressAsync(admin, "Outside firms");
        await PressAsync(admin, "Add a firm");
        await FillAsync(admin, "Name", "North Audit");
        await FillAsync(admin, "Access ends on", "2199-01-01");
        await AssertAccessibleAsync(admin);
        await PressAsync(admin, "Add firm");
        await admin.GetByLabel("Record to share").SelectOptionAsync($"{record.Id}");
        await PressAsync(admin, "Share");
        await AssertAccessibleAsync(admin);
        await PressAsync(admin, "Invite guests");
        await admin.Locator("[name=email]").FillAsync($"nadia@{team.Slug}.test");
        await PressAsync(admin, "Invite");

        var guest = await NewPageAsync();
        await guest.GotoAsync(await admin.Locator("#invitation-link").InnerTextAsync());
        await guest.Locator("[name=name]").FillAsync("Nadia North");
        await guest.Locator("[name=newPassword]").FillAsync(Person.Password);
        await guest.Locator("[name=repeatPassword]").FillAsync(Person.Password);
        await PressAsync(guest, "Accept invitation");
        await PressAsync(guest, "Access policy");
        await guest.GotoAsync(a1.Url());
        await Expect(guest.Locator("#cm-new .cm-readers")).ToHaveTextAsync("Shared: North Audit will read this");
        await guest.NewBox().FillAsync("Please send the review.");
        await guest.Locator("#cm-new summary").ClickAsync();
        await guest.Locator("#cm-new [name=assignee]").FocusAsync();
        await Expect(guest.Locator("#cm-new datalist option")).ToHaveTextAsync(["Ada Admin", "Nadia North"]);
        await guest.Locator("#cm-new [name=assignee]").FillAsync("admin");
        await guest.Locator("#cm-new [name=due]").FillAsync("2020-01-31");
        await guest.Button("Post").ClickAsync();
        await Expect(guest.Locator(".cm-thread-info .cm-late")).ToHaveTextAsync("Overdue: 31 Jan 2020");

        await PressAsync(admin, "Assigned to me");
        await admin.Locator(".cm-thread summary").ClickAsync();
        await PressAsync(admin, "Assign");
        await admin.Locator(".cm-card [name=assignee]").FillAsync("analyst");
        await AssertAccessibleAsync(admin);
        await admin.Button("Save").ClickAsync();
        await Expect(admin.Locator(".cm-thread-info .cm-assignee")).ToHaveTextAsync("Assigned to Ana Lyst");

        var owner = await OpenAsync(team.Analyst, a1.Url()).ReadyAsync();
        await PressAsync(owner, "Discuss internally");
        await Expect(owner.Locator(".cm-card .cm-readers")).ToHaveTextAsync("Internal: no firm will read this");
        await owner.InlineBox().FillAsync("It was signed late.");
        await owner.Button("Post").ClickAsync();
        await Expect(owner.Locator(".cm-shared .cm-thread-info")).ToContainTextAsync("Discussed internally in #");
        await owner.Locator(".cm-shared").Button("Reply").ClickAsync();
        await Expect(owner.Locator(".cm-card .cm-readers")).ToHaveTextAsync("Shared: North Audit will read this");
        await owner.InlineBox().FillAsync("Here it is.");
        await owner.Locator(".cm-card [type=file]").SetInputFilesAsync(
            new FilePayload { Name = "review.txt", MimeType = "text/plain", Buffer = "Signed"u8.ToArray() });
        await owner.Locator(".cm-card summary").ClickAsync();
        await owner.Locator(".cm-card [name=assignee]").FillAsync("nadia");
        await AssertAccessibleAsync(owner);
        await owner.Button("Post").ClickAsync();
        await Expect(owner.Locator(".cm-thread-info .cm-assignee")).ToHaveTextAsync("Assigned to Nadia North");
        await owner.AssertNotReloadedAsync();

        await guest.ReloadAsync();
        await guest.Button("Close").ClickAsync();
        await Expect(guest.Locator(".cm-closed")).ToHaveCountAsync(1);
        await guest.GotoAsync(record.Url(tab: "details"));
        await Expect(guest.Locator(".cm-progress")).ToContainTextAsync("1 of 1 thread closed");
        await AssertAccessibleAsync(guest);
        await PressAsync(guest, "1 closed");
        await guest.Button("Export").ClickAsync();
        var download = await guest.RunAndWaitForDownloadAsync(() => guest.Button("Bundle with the files (zip)").ClickAsync());

        var folder = Directory.CreateTempSubdirectory("grc-bundle-");
        await ZipFile.ExtractToDirectoryAsync(await download.PathAsync(), folder.FullName);
        var texts = folder.GetFiles("*", SearchOption.AllDirectories).ToDictionary(
            file => file.Name, file => File.ReadAllText(file.FullName));
        folder.Delete(recursive: true);
        Assert.Equal("Signed", texts.Single(file => file.Key.EndsWith("review.txt", StringComparison.Ordinal)).Value);
        Assert.DoesNotContain(texts.Values, text => text.Contains("signed late", StringComparison.Ordinal));
        Assert.Null((await team.VerifyAsync(texts["log-head.txt"])).Problem);
    }

    [SkippableFact]
    public async Task A_draft_keeps_its_firm_assignee_and_date_and_the_next_thread_is_internal_again()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.Team.AddGuestAsync("north", talk.Id);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var (share, due) = (page.GetByLabel("Who will read this"), page.Locator("#cm-new [name=due]"));

        await share.SelectOptionAsync("north");
        await page.NewBox().PressSequentiallyAsync("For @no");
        await page.GetByRole(AriaRole.Option, new() { Name = "Guest North" }).ClickAsync();
        await page.Locator("#cm-new summary").ClickAsync();
        await due.FillAsync("2030-01-31");
        await page.ReloadAsync();
        await Expect(share).ToHaveValueAsync("north");
        await Expect(due).ToBeVisibleAsync();
        await page.Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-thread-info > *")).ToHaveTextAsync(["Shared with North Audit", "Due 31 Jan 2030"]);
        await Expect(share).ToHaveValueAsync("");
        await Expect(due).ToHaveValueAsync("");
    }

    [SkippableFact]
    public async Task Without_script_a_thread_is_shared_assigned_and_discussed_internally()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        await talk.Team.AddGuestAsync("north", talk.Id);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url(), new() { JavaScriptEnabled = false });

        await page.GetByLabel("Who will read this").SelectOptionAsync("north");
        await page.NewBox().FillAsync("Yours");
        await page.Button("Post").ClickAsync();
        await PressAsync(page, "Assign");
        await FillAsync(page, "Assignee", "north");
        await page.Button("Save").ClickAsync();
        await PressAsync(page, "Discuss internally");
        await FillAsync(page, "Your comment", "Ours");
        await page.Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-thread-info > span")).ToHaveTextAsync(
            ["Internal", "Shared with North Audit", "Assigned to Guest North"]);
    }

    [SkippableFact]
    public async Task The_page_of_all_threads_points_an_admin_to_work_whose_assignee_has_left()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var id = await talk.PostAsync(talk.Team.Admin, "Yours", ("assignee", "analyst"));
        await talk.PostAsync(talk.Team.Admin);
        await talk.Team.DeactivateAsync(talk.Team.Analyst);
        var page = await OpenAsync(talk.Team.Admin, talk.Comments);

        await PressAsync(page, "1 open thread whose assignee has left or lost access");

        await Expect(page.Locator(".cm-thread")).ToHaveIdAsync($"thread-{id}");
    }
}

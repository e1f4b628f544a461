using System.Text;
using Grc.Web.BrowserTests.Discussion;
using Grc.Web.BrowserTests.People;

namespace Grc.Web.BrowserTests;

public class JourneyTests(SharedBrowserApp app) : PeopleTest(app)
{
    [SkippableFact]
    public async Task A_team_goes_from_an_empty_database_to_its_first_discussion_with_one_command()
    {
        await using var empty = new BrowserApp();
        var admin = await NewPageAsync(new() { BaseURL = empty.Address });
        await admin.GotoAsync("/");
        await SeeAsync(admin, "create-tenant");
        var created = await empty.RunAsync(
            "create-tenant", "firm", "--admin", "first@example.test", "--urls", empty.Address);
        await JoinAsync(admin, created.Output.Trim(), "First Admin");

        await PressAsync(admin, "Members");
        await PressAsync(admin, "Invite people");
        await FillAsync(admin, "E-mail address", "second@example.test");
        await PressAsync(admin, "Invite");
        var analyst = await NewPageAsync(new() { BaseURL = empty.Address });
        await JoinAsync(analyst, await admin.Locator("#invitation-link").InnerTextAsync(), "Second Person");

        await admin.GotoAsync("/t/firm/imports/new");
        var csv = "Id;Parent;Title\nP;;Premises\nP-1;P;Lock the doors\nP-2;P;Change the safe’s code";
        await admin.GetByLabel("File", new() { Exact = true })
            .SetInputFilesAsync(
                new FilePayload { Name = "rules.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(csv) });
        await PressAsync(admin, "Upload");
        await PressAsync(admin, "Preview");
        await PressAsync(admin, "Import");
        await OpenBeneathAsync(admin, "P", "Change the safe’s code");
        await PressAsync(admin, "Change access");
        await admin.GetByLabel("Only admins").CheckAsync();
        await PressAsync(admin, "Save");
        await PostOnCommentsTabAsync(admin, "Who knows the code?");
        await admin.Locator(".breadcrumb a").First.ClickAsync();
        await OpenBeneathAsync(admin, "P", "Lock the doors");
        await PostOnCommentsTabAsync(admin, "Does this cover the back door, @second?");

        await CreateLinkedRecordAsync(analyst, "Link P");
        await Expect(analyst.Locator("button.cm-code")).ToHaveTextAsync(["[P-1]"]);
        await analyst.Button("Reply").ClickAsync();
        await analyst.InlineBox().FillAsync("It does.");
        await analyst.Button("Post").ClickAsync();

        await admin.Button("1 update").ClickAsync();
        await Expect(admin.GetByText("It does.")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Threads_on_imported_800_53_controls_are_read_answered_and_closed_from_a_linked_record()
    {
        var team = await App.NewTeamAsync();
        var imported = await App.RunAsync("import", Needs.Library("nist-800-53r5-full-2021.json"), "--tenant", team.Slug);
        Assert.True(imported.ExitCode == 0, imported.Error);
        async Task<long> AskAsync(string control) => await new Talk(
            team, "requirement", await team.InDbAsync(db =>
                db.Requirements.Where(row => row.CustomId == control).Select(row => row.Id).SingleAsync()))
            .PostAsync(team.Colleague, $"Where is the evidence for {control}?");
        var (thread, _, _) = (await AskAsync("AC-2(1)"), await AskAsync("AC-7"), await AskAsync("AU-2"));
        var page = await OpenAsync(team.Admin, $"{team.Root}/records");

        await CreateLinkedRecordAsync(page, "Link AC");

        await Expect(page.Locator("button.cm-code")).ToHaveTextAsync(["[AC-7]", "[AC-2(1)]"]);
        await page.Button("[AC-2(1)]").ClickAsync();
        await Expect(page.Locator("dialog .breadcrumb li")).ToContainTextAsync(["AC", "AC-2"]);
        await page.Keyboard.PressAsync("Escape");
        await page.Card(thread).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("In the quarterly review.");
        await page.Button("Post and close").ClickAsync();
        await Expect(page.Locator(".cm-closed .cm-card")).ToHaveCountAsync(2);
        Assert.Contains("/records/", page.Url);
    }

    private static async Task JoinAsync(IPage page, string link, string name)
    {
        await page.GotoAsync(link);
        await FillAsync(page, "Your name", name);
        await ChoosePasswordAsync(page, Person.Password);
        await PressAsync(page, "Accept invitation");
        await Expect(page.GetByRole(AriaRole.Main)).ToContainTextAsync("Welcome");
    }

    private static async Task OpenBeneathAsync(IPage page, string branch, string title)
    {
        await page.GetByLabel($"Under {branch}", new() { Exact = true }).ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = title }).ClickAsync();
    }

    private static async Task OpenCommentsTabAsync(IPage page)
    {
        await page.Locator(".tabs").GetByText("Comments").ClickAsync();
        await page.LoadedAsync("tab=comments$");
    }

    private static async Task PostOnCommentsTabAsync(IPage page, string text)
    {
        await OpenCommentsTabAsync(page);
        await page.NewBox().FillAsync(text);
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-highlight")).ToContainTextAsync(text.Replace("@second", "@Second Person"));
    }

    /// <summary>Ends on the record's Comments tab, with its requirements' threads shown.</summary>
    private static async Task CreateLinkedRecordAsync(IPage page, string linkButton)
    {
        await PressAsync(page, "Create the first record");
        await FillAsync(page, "Reference", "POL-1");
        await FillAsync(page, "Title", "Our policy");
        await PressAsync(page, "Create record");
        await PressAsync(page, "Link requirements");
        await PressAsync(page, linkButton);
        await Expect(page.Button(linkButton.Replace("Link", "Unlink"))).ToBeVisibleAsync();
        await PressAsync(page, "Done");
        await OpenCommentsTabAsync(page);
        await page.GetByLabel("Show all comments from requirements").CheckAsync();
    }
}

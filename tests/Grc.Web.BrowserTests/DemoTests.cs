using System.IO.Compression;
using Grc.Web.BrowserTests.Discussion;
using Grc.Web.Demo;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.BrowserTests;

/// <summary>These also take the manual's pictures.</summary>
public class DemoTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task The_first_record_has_threads_on_its_requirements_of_which_the_auditor_is_kept_out_of_one()
    {
        await using var demo = NewDemo();
        async Task<IPage> OpenFirstRecordAsync(string email)
        {
            var opened = await OpenAsync(demo, email, height: 860);
            await opened.Locator("main .title-link").First.ClickAsync();
            await OpenCommentsAsync(opened);
            await opened.GetByLabel("Show all comments from requirements").CheckAsync();
            return opened;
        }

        var (page, auditors) = (await OpenFirstRecordAsync("admin@acme.test"), await OpenFirstRecordAsync("auditor@acme.test"));

        await Expect(page.Locator("button.cm-code")).ToHaveTextAsync(["[ID-3]", "[ID-1.1]", "[ID-4]", "[ID-3]"]);
        await Expect(auditors.Locator("button.cm-code")).ToHaveTextAsync(["[ID-3]", "[ID-1.1]", "[ID-3]"]);
        await page.Button("[ID-3]").First.ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Each quarter");
        await page.PictureAsync("record");
    }

    [SkippableFact]
    public async Task The_manuals_walk_through_can_be_followed()
    {
        await using var demo = NewDemo();
        var admin = await OpenAsync(demo, "admin@acme.test", height: 900);
        await PressAsync(admin, "Annual security audit");
        await Expect(admin.Locator(".cm-progress")).ToContainTextAsync("2 of them overdue");
        await admin.PictureAsync("progress");

        var guest = await OpenAsync(demo, "guest@acme.test", height: 860);
        await Expect(guest.Locator("main .title-link")).ToHaveCountAsync(2);
        await PressAsync(guest, "Annual security audit");
        await OpenCommentsAsync(guest);
        await guest.NewBox().FillAsync("Please send the latest penetration test, with what you did about its findings.");
        await guest.Locator("#cm-new summary").ClickAsync();
        await guest.Locator("#cm-new [name=assignee]").FillAsync("analyst");
        await guest.Locator("#cm-new [name=due]").FillAsync($"{DateOnly.FromDateTime(DateTime.UtcNow).AddDays(7):O}");
        await guest.NewBox().FocusAsync();
        await guest.PictureAsync("ask");
        await guest.Button("Post").ClickAsync();
        await Expect(guest.Locator(".cm-highlight")).ToContainTextAsync("penetration test");

        var analyst = await OpenAsync(demo, "analyst@acme.test", height: 800);
        await PressAsync(analyst, "Assigned to me");
        await analyst.Locator(".cm-thread summary", new() { HasText = "penetration test" }).ClickAsync();
        await analyst.PictureAsync("assigned");
        var request = analyst.Locator(".cm-shared", new() { HasText = "penetration test" });
        await request.GetByText("Discuss internally").ClickAsync();
        await Expect(request.Locator(".cm-owner > summary")).ToHaveCSSAsync("display", "list-item");
        await analyst.InlineBox().FillAsync("@admin one finding is still open. Shall I say so?");
        await analyst.Button("Post").ClickAsync();
        await Expect(request).ToContainTextAsync("Discussed internally");
        await Expect(analyst.Locator(".cm-chip")).ToHaveTextAsync("Assigned to me");
        await Expect(request.Locator(".cm-card")).ToBeFocusedAsync();
        await request.Button("Reply").ClickAsync();
        await analyst.InlineBox().FillAsync("Here it is. One finding is open, and will be fixed this month.");
        await analyst.Locator(".cm-card [type=file]").SetInputFilesAsync(
            new FilePayload { Name = "penetration-test.pdf", MimeType = "application/pdf", Buffer = Uploads.Noise(48_000) });
        await analyst.Button("Post").ClickAsync();
        await Expect(request.Locator(".cm-files")).ToContainTextAsync("SHA-256");
        await analyst.Locator("details[open] .cm-on a").ClickAsync();
        await OpenCommentsAsync(analyst);
        await analyst.PictureAsync("answer");

        await guest.ReloadAsync();
        await Expect(guest.Locator("main")).Not.ToContainTextAsync("Shall I say so");
        await guest.Locator(".cm-thread", new() { HasText = "penetration test" }).Button("Close").ClickAsync();
        await Expect(guest.Locator(".cm-closed")).ToHaveCountAsync(1);
        await PressAsync(guest, "Threads");
        await guest.Locator("#cm-filter-All").ClickAsync();
        await Expect(guest.Locator("#cm-filter-All")).ToHaveAttributeAsync("aria-current", "true");
        await guest.Button("Export").ClickAsync();
        await guest.PictureAsync("bundle");
        var download = await guest.RunAndWaitForDownloadAsync(() => guest.Button("Bundle with the files (zip)").ClickAsync());
        await using var zip = await ZipFile.OpenReadAsync(await download.PathAsync());
        using var head = new StreamReader(await zip.GetEntry("log-head.txt")!.OpenAsync());

        await PressAsync(admin, "Log");
        await admin.PictureAsync("log");
        await PressAsync(admin, "Verify the log");
        await admin.Locator("[name=head]").FillAsync((await head.ReadToEndAsync()).Trim());
        await admin.Locator("[name=head]").PressAsync("Enter");
        await Expect(admin.Locator(".cm-verdict")).ToContainTextAsync("intact");
    }

    private static BrowserApp NewDemo() => new()
    {
        Settings = { ["Demo"] = "true" },
        ChangeServices = services => services.AddSingleton<TimeProvider>(new DemoClock()),
    };

    private static async Task OpenCommentsAsync(IPage page)
    {
        await page.Locator(".tabs").GetByText("Comments").ClickAsync();
        await page.LoadedAsync("tab=comments$");
    }

    private async Task<IPage> OpenAsync(BrowserApp demo, string email, int height = 680)
    {
        var page = await NewPageAsync(new() { BaseURL = demo.Address, ViewportSize = new() { Width = 1200, Height = height } });
        await page.GotoAsync("/t/acme/records");
        await SignInAsync(page, email, DemoLoader.Password);
        return page;
    }
}

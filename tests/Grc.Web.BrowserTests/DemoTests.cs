using Grc.Web.BrowserTests.Discussion;
using Grc.Web.Demo;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.BrowserTests;

public class DemoTests(BrowserApp app) : BrowserTest(app)
{
    /// <summary>With SCREENSHOT set to a path, this also takes the README's picture.</summary>
    [SkippableFact]
    public async Task The_first_record_has_threads_on_its_requirements_of_which_the_auditor_is_kept_out_of_one()
    {
        await using var demo = new BrowserApp
        {
            Settings = { ["Demo"] = "true" },
            ChangeServices = services => services.AddSingleton<TimeProvider>(new DemoClock()),
        };
        async Task<IPage> OpenFirstRecordAsync(string email)
        {
            var opened = await NewPageAsync(new()
            {
                BaseURL = demo.Address,
                ViewportSize = new() { Width = 1200, Height = 860 },
                DeviceScaleFactor = 1.5f,
            });
            await opened.GotoAsync("/t/acme/records");
            await SignInAsync(opened, email, DemoLoader.Password);
            await opened.Locator("main .title-link").First.ClickAsync();
            await opened.Locator(".tabs").GetByText("Comments").ClickAsync();
            await opened.WaitForURLAsync("**tab=comments");
            await opened.GetByLabel("Show all comments from requirements").CheckAsync();
            return opened;
        }

        var (page, auditors) = (await OpenFirstRecordAsync("admin@acme.test"), await OpenFirstRecordAsync(
            "auditor@acme.test"));

        await Expect(page.Locator("button.cm-code")).ToHaveTextAsync(["[ID-3]", "[ID-1.1]", "[ID-4]", "[ID-3]"]);
        await Expect(auditors.Locator("button.cm-code")).ToHaveTextAsync(["[ID-3]", "[ID-1.1]", "[ID-3]"]);
        await page.Button("[ID-3]").First.ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Each quarter");
        if (Environment.GetEnvironmentVariable("SCREENSHOT") is { Length: > 0 } path)
        {
            await page.Mouse.MoveAsync(0, 0);
            await page.ScreenshotAsync(new() { Path = path });
        }
    }
}

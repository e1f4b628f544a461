using PuppeteerSharp;
using Page = PuppeteerSharp.IPage;

namespace Grc.Web.BrowserTests;

/// <summary>A short run in the machine's own Firefox, by Puppeteer, as Playwright drives only a build of its own.</summary>
[Trait("Tier", "Slow")]
public class FirefoxTests(SharedBrowserApp app) : IClassFixture<SharedBrowserApp>
{
    [SkippableFact]
    public async Task A_mention_is_read_answered_with_a_draft_and_another_mention_closed_and_found_again()
    {
        var firefox = Needs.Program("FIREFOX", "firefox", "firefox-esr", "firefox.exe");
        Needs.Installed(File.Exists(firefox), "Install Firefox, or set FIREFOX to its path.");
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.PostAsync(talk.Team.Analyst, "Is the résumé signed, @admin?");
        await using var browser = await Puppeteer.LaunchAsync(
            new() { Browser = SupportedBrowser.Firefox, ExecutablePath = firefox, Timeout = 120_000 });
        var (page, errors) = (await browser.NewPageAsync(), new List<string>());
        page.PageError += (_, error) => errors.Add(error.Message);

        await page.GoToAsync($"{app.Address}{talk.Team.Root}/inbox");
        await page.TypeAsync("[name=email]", talk.Team.Admin.Email);
        await page.TypeAsync("[name=password]", Person.Password);
        await NavigateAsync(page, "main button.primary");
        await NavigateAsync(page, ".cm-unread a");
        await SeeAsync(page, ".cm-highlight .cm-mention", "@Ada Admin");

        await page.ClickAsync("[data-action=reply]");
        await page.Keyboard.TypeAsync("Yes, ask @leag");
        await SeeAsync(page, ".cm-people [aria-selected=true]", "Col League @colleague");
        await page.Keyboard.PressAsync("Enter");
        await page.ReloadAsync();
        await SeeAsync(page, ".cm-draft", "Draft");
        await page.ClickAsync(".cm-draft");
        await page.ClickAsync(".cm-card [name=close]");
        await SeeAsync(page, ".cm-closed .cm-highlight .cm-body", "Yes, ask @Col League");

        await page.GoToAsync($"{app.Address}{talk.Comments}?status=all");
        await page.Keyboard.TypeAsync("/signed resume");
        await page.Keyboard.PressAsync("Enter");
        await SeeAsync(page, "[open] mark", "résumé");
        await SeeAsync(page, ".cm-inbox-link", "Inbox");
        Assert.Single((await talk.Team.Colleague.PageAsync($"{talk.Team.Root}/inbox")).QuerySelectorAll(".cm-unread"));
        Assert.Empty(errors);
    }

    private static Task NavigateAsync(Page page, string selector) =>
        Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync(selector));

    private static async Task SeeAsync(Page page, string selector, string text) => await page.WaitForFunctionAsync(
        "(selector, text) => document.querySelector(selector)?.innerText.trim() === text",
        new WaitForFunctionOptions { PollingInterval = 100 },
        selector,
        text);
}

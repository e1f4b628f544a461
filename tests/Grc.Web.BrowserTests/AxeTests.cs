namespace Grc.Web.BrowserTests;

/// <summary>Shows that the check on every other test's pages can fail.</summary>
public class AxeTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task What_goes_wrong_on_a_page_that_has_passed_is_found()
    {
        var page = await NewPageAsync();
        await page.GotoAsync("/account/login");
        Assert.Empty(await Axe.ViolationsAsync(page));

        await page.Locator("h1").EvaluateAsync(
            "heading => { heading.style.color = '#eee'; heading.after(document.createElement('input')); }");

        Assert.Equal(["color-contrast", "label"], (await Axe.ViolationsAsync(page)).Select(line => line.Split(' ')[0]));
    }
}

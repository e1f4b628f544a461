namespace Grc.Web.BrowserTests.Errors;

public class ErrorPageTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task The_error_pages_are_friendly_and_accessible()
    {
        var team = await App.NewTeamAsync();
        var page = await OpenAsync(team.Analyst, "/");

        foreach (var (url, heading) in new[]
        {
            ("/no-such-page", "Nothing here"),
            ($"{team.Root}/libraries/new", "You can’t do that"),
            ("/error/500", "Something went wrong"),
        })
        {
            await page.GotoAsync(url);
            await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync(heading);
            await AssertAccessibleAsync(page);
        }
    }

    [SkippableFact]
    public async Task A_form_filled_in_past_the_end_of_the_sign_in_is_saved_after_signing_in_again()
    {
        var team = await App.NewTeamAsync();
        var page = await OpenAsync(team.Analyst, $"{team.Root}/records/new");
        await page.GetByLabel("Reference").FillAsync("POL-1");
        await page.GetByLabel("Title").FillAsync("Access policy");
        await page.GetByLabel("Description").FillAsync("An hour’s\nwork");
        await page.Context.ClearCookiesAsync();

        await PressAsync(page, "Create record");

        await Expect(page.Locator("h1")).ToHaveTextAsync("You are signed out");
        await Expect(page.GetByLabel("Description")).ToHaveValueAsync("An hour’s\nwork");
        await AssertAccessibleAsync(page);
        var tab = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Sign in in a new tab").ClickAsync());
        await SignInAsync(tab, team.Analyst.Email, Person.Password);
        await Expect(tab.Locator("h1")).ToHaveTextAsync("Records");
        await PressAsync(page, "Send again");
        await Expect(page.Locator("h1")).ToHaveTextAsync("That was not saved yet");
        await PressAsync(page, "Send again");
        await Expect(page.Locator(".prose")).ToHaveTextAsync("An hour’s work");
    }
}

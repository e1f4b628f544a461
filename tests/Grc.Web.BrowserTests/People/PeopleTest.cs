namespace Grc.Web.BrowserTests.People;

/// <summary>The steps that tests of accounts and members share.</summary>
public abstract class PeopleTest(SharedBrowserApp app) : BrowserTest(app)
{
    /// <summary>Waits for a page to show this text, and runs axe on it.</summary>
    internal static async Task SeeAsync(IPage page, string text)
    {
        await Expect(page.GetByRole(AriaRole.Main)).ToContainTextAsync(text);
        await page.LoadedAsync();
        await AssertAccessibleAsync(page);
    }

    internal static async Task ChoosePasswordAsync(IPage page, string password, string? repeated = null)
    {
        await FillAsync(page, "New password", password);
        await FillAsync(page, "Repeat it", repeated ?? password);
    }

    internal static async Task SignOutAsync(IPage page)
    {
        await page.Locator(".account-button").ClickAsync();
        await PressAsync(page, "Sign out");
        await page.LoadedAsync("/account/login$");
    }

    internal static async Task<string> InviteAsync(IPage page, Team team, string email)
    {
        await page.GotoAsync($"{team.Root}/members/invitations");
        await FillAsync(page, "E-mail address", email);
        await PressAsync(page, "Invite");
        return await page.Locator("#invitation-link").InnerTextAsync();
    }
}

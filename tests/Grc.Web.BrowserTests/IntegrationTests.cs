namespace Grc.Web.BrowserTests;

public class IntegrationTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task An_admin_makes_a_token_and_a_webhook_and_takes_both_away()
    {
        var team = await App.NewTeamAsync();
        var page = await OpenAsync(team.Admin, "/account");

        await PressAsync(page, "Manage tokens");
        await FillAsync(page, "Name", "Nightly scan");
        await PressAsync(page, "Make token");
        var script = team.WithToken(await page.Locator("#token").InnerTextAsync());
        await script.GetAsync($"{team.Api()}/threads").JsonAsync();
        await AssertAccessibleAsync(page);

        await page.GotoAsync($"{team.Root}/settings");
        await PressAsync(page, "Manage tokens");
        await Expect(page.Locator("#tokens")).ToContainTextAsync("Last used");
        await AssertAccessibleAsync(page);
        await page.GetByText("Revoke", new() { Exact = true }).ClickAsync();
        await Expect(page.Locator("#tokens")).ToHaveTextAsync("0 tokens");
        await script.GetAsync($"{team.Api()}/threads").JsonAsync(401);

        await page.GotoAsync($"{team.Root}/settings");
        await PressAsync(page, "Manage webhooks");
        await FillAsync(page, "Address", App.Address.Replace("127.0.0.1", "localhost"));
        await AssertAccessibleAsync(page);
        await PressAsync(page, "Add webhook");
        await Expect(page.Locator("#cm-secret")).ToContainTextAsync("whsec_");
        await PressAsync(page, "Send a test");
        await Expect(page.Locator(".cm-lines")).ToContainTextAsync("not a public one");
        await AssertAccessibleAsync(page);
        await page.GetByText("Remove this webhook").ClickAsync();
        await PressAsync(page, "Remove");
        await Expect(page.Locator(".cm-notice")).ToHaveTextAsync("The webhook is removed.");
    }
}

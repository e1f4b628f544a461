using OtpNet;

namespace Grc.Web.BrowserTests.People;

public class DoubleClickTests(SharedBrowserApp app) : PeopleTest(app)
{
    private const int LatencyMilliseconds = 150;

    /// <summary>The second click comes before the first answer, or while its redirect is being followed.</summary>
    [SkippableTheory]
    [InlineData(60, false)]
    [InlineData(220, true)]
    public async Task A_newcomer_who_double_clicks_everything_does_each_thing_once(int gap, bool withScript)
    {
        var team = await App.NewTeamAsync();
        var invited = await team.Admin.PostAsync(
            $"{team.Root}/members/invitations", ("email", $"new@{team.Slug}.test"), ("role", "Admin"));
        var page = await NewPageAsync(new() { JavaScriptEnabled = withScript });
        await page.GotoAsync((await team.Admin.PageAsync(invited.Location())).QuerySelector("#invitation-link")!.TextContent);
        var main = page.GetByRole(AriaRole.Main);
        var posts = 0;
        page.Request += (_, request) => posts += request.Method == "POST" ? 1 : 0;

        await page.Locator("[name=name]").FillAsync("New Comer");
        await ChoosePasswordAsync(page, Person.Password);
        await DoubleClickAsync(page, "Accept invitation", gap);
        await Expect(main).ToContainTextAsync("Welcome to Test team.");

        await page.GotoAsync("/account/authenticator");
        var key = await page.Locator("[name=key]").GetAttributeAsync("value");
        await FillAsync(page, "Code", new Totp(Base32Encoding.ToBytes(key)).ComputeTotp());
        await FillAsync(page, "Current password", Person.Password);
        await DoubleClickAsync(page, "Turn on", gap);
        await Expect(main.Locator("code")).ToHaveCountAsync(10);
        var codes = await main.Locator("code").AllInnerTextsAsync();
        Assert.Equal("GET", (await page.ReloadAsync())!.Request.Method);
        Assert.Equal(codes, await main.Locator("code").AllInnerTextsAsync());

        await page.GotoAsync($"{team.Root}/libraries/new");
        await FillAsync(page, "Name", "Baseline");
        await DoubleClickAsync(page, "Create library", gap);
        await Expect(main.Locator("h1")).ToHaveTextAsync("Baseline");
        Assert.Equal(1, await team.InDbAsync(db => db.Libraries.CountAsync()));

        // A busy machine may deliver one of the second clicks too late.
        Assert.InRange(posts, 4, 6);
    }

    // By the browser's own input events, because Playwright's mouse would wait for the first click's page.
    private static async Task DoubleClickAsync(IPage page, string name, int gap)
    {
        var button = page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
        await button.ScrollIntoViewIfNeededAsync();
        var box = (await button.BoundingBoxAsync())!;
        var session = await page.Context.NewCDPSessionAsync(page);
        await session.SendAsync("Network.enable");
        await session.SendAsync("Network.emulateNetworkConditions", new()
        {
            ["offline"] = false,
            ["latency"] = LatencyMilliseconds,
            ["downloadThroughput"] = -1,
            ["uploadThroughput"] = -1,
        });
        Task MouseAsync(string type, int count) => session.SendAsync("Input.dispatchMouseEvent", new()
        {
            ["type"] = type,
            ["x"] = box.X + (box.Width / 2),
            ["y"] = box.Y + (box.Height / 2),
            ["button"] = "left",
            ["clickCount"] = count,
        });

        var first = Task.WhenAll(MouseAsync("mousePressed", 1), MouseAsync("mouseReleased", 1));
        await Task.Delay(gap);
        await Task.WhenAll(first, MouseAsync("mousePressed", 2), MouseAsync("mouseReleased", 2));
        await Expect(button).ToHaveCountAsync(0);
        await session.DetachAsync();
    }
}

using Comments.Tests.Desk;

namespace Comments.Tests.Hosts;

/// <summary>A page of the help desk in a browser of its own, which fails its test on a script error or a refusal by a policy.</summary>
internal sealed class DeskBrowser(IBrowserContext context, IPage page, List<string> problems) : IAsyncDisposable
{
    public IPage Page => page;

    public static async Task<DeskBrowser> OpenAsync(DeskApp app, CommentUser who, string url, params KeyValuePair<string, string>[] headers)
    {
        var context = await (await Grc.Web.BrowserTests.Chromium.BrowserAsync()).NewContextAsync(new()
        {
            BaseURL = app.Address,
            ExtraHTTPHeaders = [new("X-Tenant", who.TenantId), new("X-Name", who.Id), .. headers],
        });
        List<string> problems = [];
        context.WebError += (_, error) => problems.Add(error.Error);
        context.Console += (_, message) => problems.AddRange(
            message.Text.Contains("Content Security Policy") || message.Text.Contains("Trusted") ? [message.Text] : []);
        var page = await context.NewPageAsync();
        await page.GotoAsync(url);
        await page.EvaluateAsync("window.sameDocument = true");
        return new(context, page, problems);
    }

    public Task PressAsync(string name, string within = "body") => page.Locator(within).GetByRole(AriaRole.Button, new() { Name = name, Exact = true })
        .Or(page.Locator(within).GetByRole(AriaRole.Link, new() { Name = name, Exact = true })).First.ClickAsync();

    public async Task AssertNotReloadedAsync() => Assert.True(await page.EvaluateAsync<bool>("window.sameDocument === true"));

    public async ValueTask DisposeAsync()
    {
        await context.CloseAsync();
        Assert.Empty(problems);
    }
}

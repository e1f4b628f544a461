using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class ContentPolicyTests
{
    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_panel_works_under_nonces_and_Trusted_Types_with_no_policy_allowed(bool isSetAsTheResponseStarts)
    {
        await using var app = await new DeskApp
        {
            Map = web =>
            {
                web.Use((http, next) =>
                {
                    var nonce = Convert.ToBase64String(Guid.NewGuid().ToByteArray());
                    Task SetPolicy()
                    {
                        http.Response.Headers.ContentSecurityPolicy =
                            $"default-src 'none'; script-src 'nonce-{nonce}' 'strict-dynamic'; style-src 'nonce-{nonce}'; "
                            + "connect-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
                        return Task.CompletedTask;
                    }

                    if (isSetAsTheResponseStarts)
                    {
                        http.RequestServices.GetRequiredService<Caller>().Nonce = nonce;
                        http.Response.OnStarting(SetPolicy);
                    }
                    else
                    {
                        SetPolicy();
                    }

                    return next(http);
                });
                web.MapControllers();
            },
        }.StartAsync();
        await using var browser = await DeskBrowser.OpenAsync(app, Ann, $"/items/project/{(await app.AddAsync(new Project())).Id}");
        var page = browser.Page;

        await page.GetByLabel("New comment").PressSequentiallyAsync("Ask @bob");
        await page.GetByRole(AriaRole.Option, new() { Name = "The bob" }).ClickAsync();
        await browser.PressAsync("Post");
        await browser.PressAsync("More actions");
        await browser.PressAsync("Edit");
        await page.Locator(".cm-card textarea").FillAsync("Edited");
        await browser.PressAsync("Save");
        await page.Locator("a.cm-edited").ClickAsync();
        await Expect(page.Locator(".cm-popup")).ToContainTextAsync("Ask");
        await page.Locator(".cm-filters a", new() { HasText = "Closed" }).ClickAsync();

        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
        await Expect(page.Locator("comments-panel")).ToHaveCSSAsync("display", "grid");
        await browser.AssertNotReloadedAsync();
    }
}

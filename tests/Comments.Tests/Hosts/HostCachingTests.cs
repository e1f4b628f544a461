using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Tests.Hosts;

public class HostCachingTests
{
    [Fact]
    public async Task A_readers_panel_and_a_refusal_may_not_be_stored_in_a_host_that_says_nothing_of_caching()
    {
        await using var app = await new DeskApp().StartAsync();
        var (project, reader) = (await app.AddAsync(new Project()), app.ClientOf(DeskHost.UserOf("north", "reader")));

        var page = await reader.GetAsync($"/items/project/{project.Id}");
        var refusal = await app.ClientOf(CommentUser.Anonymous("north"), follows: false).GetAsync("/inbox");

        Assert.True(page.Headers.CacheControl?.NoStore);
        Assert.True(refusal.Headers.CacheControl?.NoStore);
    }

    [SkippableFact]
    public async Task An_anonymous_readers_page_sets_no_cookie_and_comes_from_the_hosts_output_cache()
    {
        await using var app = await new DeskApp
        {
            ChangeServices = services => services.AddOutputCache(cache => cache.AddBasePolicy(policy => policy.Expire(TimeSpan.FromHours(1)))),
            Map = web =>
            {
                web.UseOutputCache();
                web.MapControllers();
            },
        }.StartAsync();
        var (project, client) = (await app.AddAsync(new Project()), app.ClientOf(CommentUser.Anonymous("north")));
        await app.DoAsync((_, talk) => talk.PostAsync(DeskApp.Ann, "project", project.Id, "Before"));
        var url = $"/items/project/{project.Id}?activity=1";

        var first = await client.GetAsync(url);
        await app.DoAsync((_, talk) => talk.PostAsync(DeskApp.Ann, "project", project.Id, "After"));

        Assert.False(first.Headers.Contains("Set-Cookie"));
        Assert.Equal(["Before"], (await client.PageAsync(url)).Texts());
        await using var browser = await DeskBrowser.OpenAsync(app, DeskApp.Ann with { Id = "nobody" }, url);
        await Expect(browser.Page.Locator("[data-comments][data-started]")).ToBeVisibleAsync();
        Assert.Empty(await browser.Page.Context.CookiesAsync());
    }
}

using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class PanelTests
{
    [Fact]
    public async Task The_modules_pages_use_the_layout_of_Razor_Pages_and_are_paged_beside_its_page_route_value()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        await app.DoAsync(async (_, talk) =>
        {
            for (var n = 1; n <= 31; n++)
            {
                await talk.PostAsync(Ann, "project", project.Id, $"Number {n} for @boss");
            }
        });
        var client = app.ClientOf(Boss);

        foreach (var url in new[] { "/comments", "/inbox", "/comments/log", $"/items/project/{project.Id}" })
        {
            var page = await client.PageAsync($"{url}?page=2");
            Assert.NotNull(page.GetElementById("desk"));
            Assert.Equal(["2"], page.Texts(".cm-pager [aria-current]"));
        }

        var inbox = await client.PageAsync("/inbox?page=2");
        var read = await client.SubmitAsync(
            inbox, "#cm-read", action: inbox.QuerySelector("li [formaction]")!.GetAttribute("formaction"));
        Assert.Equal("?page=2", read.RequestMessage!.RequestUri!.Query);
    }

    [Fact]
    public async Task A_layout_that_fails_outside_Razor_Pages_loses_neither_the_page_nor_the_text()
    {
        await using var app = await new DeskApp().StartAsync();
        var client = app.ClientOf(Ann);
        var page = await client.PageAsync($"/items/project/{(await app.AddAsync(new Project())).Id}");

        var refused = await client.SubmitAsync(page, "#cm-new", "Typed", "/comments/99/replies?needsSidebar=1");

        Assert.Equal(HttpStatusCode.NotFound, refused.StatusCode);
        Assert.Matches("(?s)comments.css.*Typed</textarea>", await refused.Content.ReadAsStringAsync());
        Assert.NotNull((await client.PageAsync("/comments?needsSidebar=1")).QuerySelector(".cm-empty"));
    }

    [Fact]
    public async Task Two_panels_repeat_no_id_and_refer_only_to_their_own_even_when_they_show_the_same_thread()
    {
        await using var app = await new DeskApp().StartAsync();
        var (url, _) = await TwoPanelsAsync(app);

        var page = await app.ClientOf(Boss).PageAsync($"{url}&related=true&activity=1");

        Assert.Equal(["On the ticket", "On the asset", "On the ticket"], page.Texts());
        Assert.Distinct(page.QuerySelectorAll("[id]").Select(element => element.Id));
        string[] references = ["for", "form", "popovertarget", "aria-labelledby", "aria-describedby"];
        Assert.All(
            from element in page.QuerySelectorAll(".cm *")
            from id in references.Select(element.GetAttribute).OfType<string>()
            select (From: element.Closest(".cm"), To: page.GetElementById(id)?.Closest(".cm")),
            reference => Assert.Same(reference.From, reference.To));
    }

    [SkippableFact]
    public async Task In_a_browser_each_of_two_panels_posts_and_replies_for_itself_and_they_share_the_filter()
    {
        await using var app = await new DeskApp().StartAsync();
        var (url, ticket) = await TwoPanelsAsync(app);
        await using var browser = await DeskBrowser.OpenAsync(app, Ann, $"{url}&related=true");
        var page = browser.Page;
        var (first, second) = (page.Locator("comments-panel").First, page.Locator("comments-panel").Last);

        await Button(second, "Reply").ClickAsync();
        await second.Locator(".cm-card textarea").FillAsync("An answer");
        await Expect(first.GetByLabel("New comment")).ToBeVisibleAsync();
        await Button(second.Locator(".cm-card"), "Post").ClickAsync();
        await Expect(second.Locator(".cm-card > .cm-body")).ToHaveTextAsync(["On the ticket", "An answer"]);
        await second.GetByLabel("New comment").FillAsync("Another");
        await Button(second, "Post").ClickAsync();
        await Expect(second.Locator(".cm-thread")).ToHaveCountAsync(2);
        await second.Locator(".cm-filters a", new() { HasText = "Closed" }).ClickAsync();

        await Expect(page.GetByText("No closed threads")).ToHaveCountAsync(2);
        Assert.Equal(2, (await app.InAsync((_, talk) => talk.GetThreadsAsync(Ann, "ticket", ticket))).Count);
    }

    [SkippableFact]
    public async Task In_a_browser_the_hosts_own_403_reads_as_not_allowed_and_the_text_stays()
    {
        await using var app = await new DeskApp
        {
            Map = web =>
            {
                web.UseWhen(http => http.Request.Headers.XRequestedWith.Count > 0, refusing => refusing.Run(http =>
                {
                    http.Response.StatusCode = 403;
                    return Task.CompletedTask;
                }));
                web.MapControllers();
            },
        }.StartAsync();
        var project = await app.AddAsync(new Project());
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "A question"));
        await using var browser = await DeskBrowser.OpenAsync(app, Ann, $"/items/project/{project.Id}");
        var page = browser.Page;

        await page.GetByLabel("New comment").FillAsync("Typed");
        await Button(page.Locator("main"), "Post").ClickAsync();
        await page.Locator(".cm-filters a").First.ClickAsync();

        await Expect(page.Locator("#cm-new .cm-error")).ToHaveTextAsync("You are not allowed to do this.");
        await Expect(page.Locator(".cm-toast p")).ToHaveTextAsync(
            "The list could not be loaded. You are not allowed to do this.");
        await Expect(page.GetByLabel("New comment")).ToHaveValueAsync("Typed");
    }

    [SkippableFact]
    public async Task In_a_browser_an_anonymous_reader_filters_and_gets_live_updates()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        await using var browser = await DeskBrowser.OpenAsync(app, Ann with { Id = "nobody" }, $"/items/project/{project.Id}");
        var page = browser.Page;

        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "News"));
        await Button(page.Locator("main"), "1 update").ClickAsync();

        await Expect(page.Locator(".cm-card > .cm-body")).ToHaveTextAsync("News");
        await page.Locator(".cm-filters a", new() { HasText = "Closed" }).ClickAsync();
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
    }

    private static ILocator Button(ILocator within, string name) =>
        within.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private static async Task<(string Url, Guid Ticket)> TwoPanelsAsync(DeskApp app)
    {
        var asset = await app.AddAsync(new Asset());
        var ticket = await app.AddAsync(new Ticket { AssetId = asset.Id });
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "asset", asset.Id, "On the asset"));
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "ticket", ticket.Id, "On the ticket"));
        return ($"/items/asset/{asset.Id}?also=ticket:{ticket.Id}", ticket.Id);
    }
}

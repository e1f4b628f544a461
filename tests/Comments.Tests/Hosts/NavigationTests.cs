using System.Text.RegularExpressions;
using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

/// <summary>The panel under the real Turbo, htmx and Blazor, which change pages without loading them.</summary>
public class NavigationTests
{
    private const string Bodies = ".cm-card > .cm-body";

    public static TheoryData<string> Navigators => ["turbo", "htmx2", "htmx4", "htmx4 morph", "blazor"];

    [SkippableTheory]
    [MemberData(nameof(Navigators))]
    public async Task Each_text_is_saved_once_on_the_item_it_was_typed_on_and_every_control_works_after_each_link(string navigator)
    {
        await using var app = await StartAsync(navigator);
        await using var browser = await OpenAsync(app, navigator, "/welcome");
        var (page, box) = (browser.Page, browser.Page.GetByLabel("New comment"));

        foreach (var round in new[] { 1, 2 })
        {
            await GoAsync(browser, "First", 1);
            await box.FillAsync($"For the first {round}");
            await GoAsync(browser, "Second", 2);
            await Expect(box).ToHaveValueAsync("");
            await box.PressSequentiallyAsync($"For the second {round} @bo");
            await page.GetByRole(AriaRole.Option, new() { Name = "The bob" }).ClickAsync();
            await browser.PressAsync("Post");
            await Expect(page.Locator(Bodies).First).ToContainTextAsync($"For the second {round}");
            await browser.PressAsync("Reply");
            await page.Locator(".cm-card textarea").FillAsync($"Answer {round}");
            await browser.PressAsync("Post", ".cm-card .cm-editor");
            await Expect(page.Locator(Bodies).Nth(1)).ToHaveTextAsync($"Answer {round}");
            await page.GetByLabel("Sort").SelectOptionAsync("oldest");
            await Expect(page.Locator(Bodies).First).ToHaveTextAsync("On 2");

            await GoAsync(browser, "First", 1);
            await Expect(box).ToHaveValueAsync($"For the first {round}");
            await browser.PressAsync("Post");
            await Expect(page.Locator(Bodies).First).ToHaveTextAsync($"For the first {round}");
            await browser.PressAsync("Welcome");
            await Expect(page.Locator("h1")).ToHaveTextAsync("Welcome");
        }

        await browser.AssertNotReloadedAsync();
        Assert.Equal(["For the first 1", "For the first 2", "On 1"], await TextsAsync(app, 1));
        Assert.Equal(["Answer 1", "Answer 2", "For the second 1 @bob ", "For the second 2 @bob ", "On 2"], await TextsAsync(app, 2));
    }

    [SkippableTheory]
    [MemberData(nameof(Navigators))]
    public async Task Only_the_panel_on_the_page_asks_for_updates(string navigator)
    {
        await using var app = await StartAsync(navigator);
        await using var browser = await OpenAsync(app, navigator, "/items/project/1");
        await GoAsync(browser, "Second", 2);
        List<string> polls = [];
        browser.Page.Request += (_, request) => polls.AddRange(request.Url.Contains("/comments/updates") ? [request.Url] : []);

        await app.DoAsync((_, talk) => talk.PostAsync(Boss, "project", 2L, "News"));
        await browser.Page.EvaluateAsync("document.dispatchEvent(new Event('visibilitychange'))");
        await browser.PressAsync("1 update");

        await Expect(browser.Page.Locator(Bodies)).ToHaveTextAsync(["News", "On 2"]);
        Assert.Equal(["2"], polls.Select(url => Regex.Match(url, @"commentableId=(\d)").Groups[1].Value).Distinct());
    }

    [SkippableTheory]
    [MemberData(nameof(Navigators))]
    public async Task Going_back_shows_the_list_of_the_address_as_it_is_now_with_its_draft_and_one_of_everything(string navigator)
    {
        await using var app = await StartAsync(navigator);
        await using var browser = await OpenAsync(app, navigator, "/welcome");
        var page = browser.Page;
        await GoAsync(browser, "First", 1);
        await browser.PressAsync("Reply");
        await page.Locator(".cm-card textarea").FillAsync("Half a reply");
        await GoAsync(browser, "Second", 2);
        await page.Locator(".cm-filters a", new() { HasText = "Closed" }).ClickAsync();
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
        await browser.PressAsync("Welcome");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Welcome");
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", 1L, "From another tab"));

        await page.EvaluateAsync("history.back()");
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
        await page.EvaluateAsync("history.back()");
        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["On 2"]);
        await page.EvaluateAsync("history.back()");

        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["From another tab", "On 1"]);
        await Expect(page.Locator(".cm-people")).ToHaveCountAsync(2);
        await Expect(page.Locator(".cm-toast")).ToHaveCountAsync(1);
        await browser.PressAsync("Draft");
        await browser.PressAsync("Post", ".cm-card .cm-editor");
        await Expect(page.Locator(Bodies).Last).ToHaveTextAsync("Half a reply");
        Assert.Equal(["From another tab", "Half a reply", "On 1"], await TextsAsync(app, 1));
    }

    [SkippableTheory]
    [InlineData("turbo", "Turbo.visit(location.href, { action: 'replace' })")]
    [InlineData("blazor", "Blazor.navigateTo(location.href, { replaceHistoryEntry: true })")]
    public async Task A_morph_of_the_same_page_leaves_a_reply_open_with_its_text_and_files(string navigator, string refresh)
    {
        await using var app = await StartAsync(navigator);
        await using var browser = await OpenAsync(app, navigator, "/items/project/1");
        var page = browser.Page;
        await browser.PressAsync("Reply");
        await page.Keyboard.TypeAsync("Half");
        await page.Locator(".cm-card [type=file]").SetInputFilesAsync(new FilePayload { Name = "a.txt", MimeType = "text/plain", Buffer = [1] });
        await page.EvaluateAsync("document.querySelector('comments-panel').isTheSame = true");
        await app.DoAsync((_, talk) => talk.PostAsync(Boss, "project", 1L, "News"));

        await page.EvaluateAsync(refresh);
        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["News", "On 1"]);
        await page.Keyboard.TypeAsync(" and half");
        await browser.PressAsync("Post", ".cm-card .cm-editor");

        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["News", "On 1", "Half and half"]);
        await Expect(page.Locator(".cm-files bdi")).ToHaveTextAsync(["a.txt"]);
        Assert.True(await page.EvaluateAsync<bool>("document.querySelector('comments-panel').isTheSame"));
    }

    [SkippableTheory]
    [InlineData("turbo")]
    [InlineData("blazor")]
    public async Task The_answer_to_a_post_that_arrives_after_a_link_leaves_the_next_items_panel_alone(string navigator)
    {
        await using var app = await StartAsync(navigator);
        await using var browser = await OpenAsync(app, navigator, "/items/project/1");
        var (page, box, held) = (browser.Page, browser.Page.GetByLabel("New comment"), new TaskCompletionSource<IRoute>());
        await page.RouteAsync("**/comments", held.SetResult);
        await box.FillAsync("Slow");
        await browser.PressAsync("Post");
        await GoAsync(browser, "Second", 2);
        await box.FillAsync("Typed meanwhile");

        await (await held.Task).ContinueAsync();

        await Expect(page.Locator(".cm-toast")).ToContainTextAsync("Your comment is saved.");
        await Expect(box).ToHaveValueAsync("Typed meanwhile");
        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["On 2"]);
        await GoAsync(browser, "First", 1);
        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["Slow", "On 1"]);
        await Expect(box).ToHaveValueAsync("");
    }

    [SkippableFact]
    public async Task The_link_to_the_comment_above_stays_on_a_page_that_has_a_base_address()
    {
        await using var app = await StartAsync("blazor");
        await app.DoAsync(async (_, talk) =>
        {
            var id = await talk.PostAsync(Ann, "project", 1L, "Depth 0");
            foreach (var depth in Enumerable.Range(1, 9))
            {
                id = await talk.ReplyAsync(Ann, id, $"Depth {depth}");
            }
        });
        await using var browser = await OpenAsync(app, "blazor", "/items/project/1");

        await browser.Page.Locator(".cm-reply-to").Last.ClickAsync();

        await Expect(browser.Page.Locator(".cm-highlight > .cm-body")).ToHaveTextAsync("Depth 8");
        Assert.StartsWith($"{app.Address}/items/project/1#comment-", browser.Page.Url);
    }

    [SkippableFact]
    public async Task A_panel_that_came_as_a_fragment_filters_and_posts_and_leaves_the_address_alone()
    {
        await using var app = await StartAsync("htmx2");
        await using var browser = await OpenAsync(app, "htmx2", "/items/project/1");
        var page = browser.Page;
        await browser.PressAsync("Welcome");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Welcome");

        await browser.PressAsync("Peek");
        await page.Locator(".cm-filters a", new() { HasText = "Closed" }).ClickAsync();
        await Expect(page.GetByText("No closed threads")).ToBeVisibleAsync();
        await page.GetByLabel("New comment").FillAsync("In passing");
        await browser.PressAsync("Post");

        await Expect(page.Locator(Bodies)).ToHaveTextAsync(["In passing", "On 2"]);
        Assert.Equal($"{app.Address}/welcome", page.Url);
    }

    private static async Task<DeskApp> StartAsync(string navigator)
    {
        var name = $"{navigator.Split(' ')[0]}.js";
        var file = Path.Combine(AppContext.BaseDirectory, "navigators", name);
        Needs.Installed(File.Exists(file), "Run npm ci, which fetches Turbo and htmx.");
        var app = await new DeskApp
        {
            Map = web =>
            {
                web.MapControllers();
                web.MapGet($"/navigators/{name}", () => Results.File(file, "text/javascript"));
            },
        }.StartAsync();
        foreach (var _ in new[] { 1, 2 })
        {
            var id = (await app.AddAsync(new Project())).Id;
            await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", id, $"On {id}"));
        }

        return app;
    }

    private static Task<DeskBrowser> OpenAsync(DeskApp app, string navigator, string url) =>
        DeskBrowser.OpenAsync(app, Ann, url, KeyValuePair.Create("X-Navigator", navigator));

    private static async Task GoAsync(DeskBrowser browser, string link, long project)
    {
        await browser.PressAsync(link, "body > nav");
        await Expect(browser.Page.Locator($"html:not([data-turbo-preview]) [data-path$='/{project}'] > [data-started]")).ToBeVisibleAsync();
    }

    private static Task<List<string>> TextsAsync(DeskApp app, long project) => app.InAsync(async (_, talk) =>
        (await talk.GetThreadsAsync(Ann, "project", project)).SelectMany(thread => thread.Comments, (_, comment) => comment.Body).Order().ToList());
}

namespace Grc.Web.BrowserTests.Discussion;

/// <summary>The parts of a Comments tab, found the way that a person would name them.</summary>
internal static class CommentsPage
{
    public static ILocator Card(this IPage page, long id) => page.Locator($"#comment-{id}");

    public static ILocator Button(this ILocator within, string name) =>
        within.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Button(this IPage page, string name) => page.Locator("body").Button(name);

    public static ILocator NewBox(this IPage page) => page.GetByLabel("New comment");

    public static ILocator InlineBox(this IPage page) => page.Locator(".cm-card textarea");

    public static ILocator Error(this IPage page) => page.Locator(".cm-editor:visible .cm-error");

    public static ILocator Filter(this IPage page, string name) =>
        page.Locator(".cm-filters a", new() { HasText = name });

    public static async Task ChooseAsync(this ILocator card, string menuItem)
    {
        await card.Button("More actions").ClickAsync();
        await card.Locator("[popover]").GetByText(menuItem).ClickAsync();
    }

    /// <summary>Opens a list and marks the document, so that <see cref="AssertNotReloadedAsync"/> can tell.</summary>
    public static async Task<IPage> ReadyAsync(this Task<IPage> opening)
    {
        var page = await opening;
        await page.LoadedAsync();
        await page.EvaluateAsync("window.sameDocument = true");
        return page;
    }

    public static async Task AssertNotReloadedAsync(this IPage page) =>
        Assert.True(await page.EvaluateAsync<bool>("window.sameDocument === true"));

    public static async Task<double> TopAsync(this ILocator element) => (await element.BoundingBoxAsync())!.Y;
}

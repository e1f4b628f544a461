using AngleSharp.Html.Parser;

namespace Grc.Web.BrowserTests;

/// <summary>
/// Opens browsers for a test, and fails it on any script error or breach of the content security policy.
/// </summary>
public abstract class BrowserTest(SharedBrowserApp app) : IClassFixture<SharedBrowserApp>, IAsyncLifetime
{
    private readonly List<IBrowserContext> _contexts = [];
    private readonly List<string> _problems = [];

    protected BrowserApp App => app;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        app.Clock.Reset();
        foreach (var context in _contexts)
        {
            await context.CloseAsync();
        }

        Assert.Empty(_problems);
    }

    /// <summary>A page in a browser of its own, signed out.</summary>
    internal async Task<IPage> NewPageAsync(BrowserNewContextOptions? options = null)
    {
        options ??= new();
        options.BaseURL ??= app.Address;
        var context = await (await Chromium.BrowserAsync()).NewContextAsync(options);
        _contexts.Add(context);
        context.WebError += (_, error) => _problems.Add(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                _problems.Add(message.Text);
            }
        };
        return await context.NewPageAsync();
    }

    /// <summary>Opens an address in a browser of its own, which is signed in.</summary>
    internal async Task<IPage> OpenAsync(Person person, string url, BrowserNewContextOptions? options = null)
    {
        var page = await NewPageAsync(options);
        await GiveCookieAsync(page.Context.APIRequest, person);
        await page.GotoAsync(url);
        return page;
    }

    internal static Task FillAsync(IPage page, string label, string text) =>
        page.GetByLabel(label, new() { Exact = true }).FillAsync(text);

    internal static Task PressAsync(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true })
            .Or(page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true })).ClickAsync();

    internal static async Task SignInAsync(IPage page, string email, string password)
    {
        await page.Locator("[name=email]").FillAsync(email);
        await page.Locator("[name=password]").FillAsync(password);
        await PressAsync(page, "Sign in");
        await page.LoadedAsync(@"^(?!.*/account/login\?)");
    }

    /// <summary>
    /// Runs axe in light on a wide screen and, in the slow tier, in dark on a phone. The page must not scroll sideways on
    /// either.
    /// </summary>
    internal static async Task AssertAccessibleAsync(IPage page)
    {
        foreach (var (scheme, width) in new[] { (ColorScheme.Dark, 360), (ColorScheme.Light, 1280) })
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await page.SetViewportSizeAsync(width, 720);
            if (scheme == ColorScheme.Light || SlowTier.IsOn)
            {
                var violations = await Axe.ViolationsAsync(page);
                Assert.True(violations.Length == 0, $"{page.Url}, {scheme}:\n{string.Join('\n', violations)}");
            }

            Assert.True(
                await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
                $"{page.Url} scrolls sideways at {width} px.");
        }
    }

    // These requests share the browser's cookies, and spare it two pages.
    private static async Task GiveCookieAsync(IAPIRequestContext requests, Person person)
    {
        var login = new HtmlParser().ParseDocument(await (await requests.GetAsync("/account/login")).TextAsync());
        var form = requests.CreateFormData()
            .Set("email", person.Email)
            .Set("password", Person.Password)
            .Set(Person.TokenField, login.QuerySelector($"[name={Person.TokenField}]")!.GetAttribute("value")!);
        Assert.Equal(302, (await requests.PostAsync("/account/login", new() { Form = form, MaxRedirects = 0 })).Status);
    }
}

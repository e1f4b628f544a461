using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Grc.Web.Tests.Forms;

/// <summary>Sends a page's own form as a browser without script does, and can miss an answer as in a double click.</summary>
internal sealed class FormBrowser(GrcApp app)
{
    private static readonly Uri Origin = new("http://localhost");

    public CookieContainer Cookies { get; } = new();

    /// <summary>The instance that gets the next request.</summary>
    public GrcApp App { get; set; } = app;

    /// <summary>The address of the page that was last opened.</summary>
    public string Address { get; private set; } = "/";

    public static async Task<FormBrowser> SignedInAsync(GrcApp app, Person person)
    {
        var browser = new FormBrowser(app);
        await browser.SignInAsync(person);
        return browser;
    }

    public async Task SignInAsync(Person person) => (await SendAsync(await SignInFormAsync(person))).Location();

    public Task<FilledForm> SignInFormAsync(Person person) =>
        FormAsync("/account/login", "Sign in", ("email", person.Email), ("password", Person.Password));

    public async Task SignOutAsync() => (await SendAsync(await FormAsync("/account", "Sign out"))).Location();

    public async Task<FilledForm> FormAsync(string url, string button, params (string Name, string Value)[] typed) =>
        FormIn(await OpenAsync(url), button, typed);

    /// <summary>What pressing a button on the page that was last opened would send.</summary>
    public FilledForm FormIn(IDocument page, string button, params (string Name, string Value)[] typed)
    {
        var pressed = page.QuerySelectorAll<IHtmlButtonElement>("button").First(one => one.TextContent.Trim() == button);
        var form = pressed.Closest("form")!;
        var fields = form.QuerySelectorAll("input[type=hidden], input:checked, textarea, select").Append(pressed)
            .Where(field => field.GetAttribute("name") is { } name && typed.All(one => one.Name != name))
            .Select(field => (field.GetAttribute("name")!, field switch
            {
                IHtmlSelectElement select => select.Value ?? select.Options[0].Value,
                IHtmlTextAreaElement area => area.TextContent,
                _ => field.GetAttribute("value") ?? "",
            }));
        return new(pressed.GetAttribute("formaction") ?? form.GetAttribute("action") ?? Address, [.. fields, .. typed]);
    }

    public Task<HttpResponseMessage> GetAsync(string url) => SendAsync(new(HttpMethod.Get, url), takesCookies: true, default);

    public async Task<IDocument> OpenAsync(string url) => await FollowAsync(await GetAsync(url));

    public async Task<IDocument> SubmitAsync(FilledForm form) => await FollowAsync(await SendAsync(form));

    public Task<HttpResponseMessage> SendAsync(
        FilledForm form, bool takesCookies = true, string? site = "same-origin", CancellationToken cancellationToken = default)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, form.Action)
        {
            Content = new FormUrlEncodedContent(form.Fields.Select(field => KeyValuePair.Create(field.Name, field.Value))),
        };
        if (site is not null)
        {
            request.Headers.Add("Sec-Fetch-Site", site);
        }

        return SendAsync(request, takesCookies, cancellationToken);
    }

    /// <summary>Follows redirects to a page, which must answer 200.</summary>
    public async Task<IDocument> FollowAsync(HttpResponseMessage response)
    {
        while (response.StatusCode == HttpStatusCode.Redirect)
        {
            response = await GetAsync(response.Location());
        }

        Assert.True(response.StatusCode == HttpStatusCode.OK, $"{Address} answered {response.StatusCode}.");
        return await response.HtmlAsync();
    }

    private async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, bool takesCookies, CancellationToken cancellationToken)
    {
        using var client = App.Host.CreateDefaultClient();
        var url = new Uri(Origin, request.RequestUri!);
        Address = url.PathAndQuery;
        request.Headers.TryAddWithoutValidation("Cookie", Cookies.GetCookieHeader(url));
        var response = await client.SendAsync(request, cancellationToken);
        if (takesCookies && response.Headers.TryGetValues("Set-Cookie", out var cookies))
        {
            cookies.ToList().ForEach(cookie => Cookies.SetCookies(url, cookie));
        }

        return response;
    }
}

internal sealed record FilledForm(string Action, List<(string Name, string Value)> Fields);

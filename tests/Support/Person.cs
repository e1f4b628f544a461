using System.Globalization;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Grc.Web.Testing;

/// <summary>Somebody using the app over HTTP, with cookies and without script. Redirects are not followed.</summary>
internal sealed class Person(GrcApp app, string email, string name, long memberId)
{
    public const string Password = "a long test password";
    public const string TokenField = "__RequestVerificationToken";

    private string? _token;

    public HttpClient Client { get; init; } = app.NewClient();

    public string Email => email;

    public string Name => name;

    public long MemberId => memberId;

    public async Task SignInAsync()
    {
        var response = await PostAsync("/account/login", ("email", email), ("password", Password));
        Assert.Equal(HttpStatusCode.Redirect, response.StatusCode);
        ForgetToken();
    }

    /// <summary>An antiforgery token belongs to one identity, so call this after signing in or out by hand.</summary>
    public void ForgetToken() => _token = null;

    public Task<HttpResponseMessage> GetAsync(string url) => Client.GetAsync(url);

    /// <summary>Gets a page that must answer 200.</summary>
    public async Task<IHtmlDocument> PageAsync(string url)
    {
        var response = await GetAsync(url);
        Assert.True(response.StatusCode == HttpStatusCode.OK, $"{url} answered {response.StatusCode}.");
        return await response.HtmlAsync();
    }

    /// <summary>Posts a form with a valid antiforgery token.</summary>
    public async Task<HttpResponseMessage> PostAsync(string url, params (string Name, object? Value)[] fields)
    {
        var pairs = fields.Append((Name: TokenField, Value: await TokenAsync()))
            .Select(field =>
                KeyValuePair.Create(field.Name, Convert.ToString(field.Value, CultureInfo.InvariantCulture)));
        return await Client.PostAsync(url, new FormUrlEncodedContent(pairs));
    }

    // Every page has a token: in the sign-out form, or else this one in the sign-in form.
    public async Task<string> TokenAsync() => _token ??=
        (await (await GetAsync("/account/login")).HtmlAsync()).QuerySelector($"[name={TokenField}]")!.GetAttribute(
            "value")!;
}

internal static class Responses
{
    public static async Task<IHtmlDocument> HtmlAsync(this HttpResponseMessage response) =>
        new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync());

    /// <summary>Where a response that must be a redirect leads.</summary>
    public static string Location(this HttpResponseMessage response)
    {
        Assert.Equal(HttpStatusCode.Redirect, response.StatusCode);
        return response.Headers.Location!.OriginalString;
    }
}

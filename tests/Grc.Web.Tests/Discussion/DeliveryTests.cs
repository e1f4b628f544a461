using System.IO.Compression;

namespace Grc.Web.Tests.Discussion;

/// <summary>How a page reaches the browser: compressed, without a cookie, and perhaps never to be shown.</summary>
public class DeliveryTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("same-origin", true)]
    [InlineData("none", true)]
    [InlineData("cross-site", false)]
    public async Task A_page_is_compressed_unless_another_site_asked_for_it(string site, bool isCompressed)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.PostAsync(talk.Team.Admin, "Private words");

        var response = await GetAsync(talk.Team.Admin, talk.Url(), ("Accept-Encoding", "gzip, br"), ("Sec-Fetch-Site", site));

        var body = await response.Content.ReadAsStreamAsync();
        using var text = new StreamReader(isCompressed ? new BrotliStream(body, CompressionMode.Decompress) : body);
        Assert.Equal(isCompressed ? ["br"] : [], response.Content.Headers.ContentEncoding);
        Assert.Contains("Private words", await text.ReadToEndAsync());
    }

    [Fact]
    public async Task A_page_with_a_panel_sets_no_cookie_once_its_notice_has_been_shown()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.PostAsync(talk.Team.Admin, "For @nobody");

        Assert.StartsWith("Not notified", (await talk.Team.Admin.PageAsync(talk.Url())).Text(".cm-notice"));
        var again = await talk.Team.Admin.GetAsync(talk.Url());

        Assert.False(again.Headers.Contains("Set-Cookie"));
        Assert.Empty((await again.HtmlAsync()).Text(".cm-notice"));
    }

    [Theory]
    [InlineData("Sec-Purpose", "prefetch;prerender")]
    [InlineData("Purpose", "prefetch")]
    [InlineData("X-Sec-Purpose", "prefetch")]
    [InlineData("HX-Preloaded", "true")]
    public async Task A_prefetch_of_a_page_or_a_permalink_marks_nothing_as_read(string header, string value)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (reader, id) = (talk.Team.Analyst, await talk.PostAsync(talk.Team.Admin, "For @analyst"));
        async Task<(int, int)> UnreadAsync() => (
            Talk.Ids(await reader.PageAsync($"{talk.Comments}?unread=true"), ".cm-thread").Count,
            (await reader.PageAsync($"{talk.Team.Root}/inbox")).QuerySelectorAll(".cm-unread").Length);

        var page = (await GetAsync(reader, $"{talk.Comments}/{id}", (header, value))).Location();
        (await GetAsync(reader, page, (header, value))).EnsureSuccessStatusCode();

        Assert.Equal((1, 1), await UnreadAsync());
        await reader.PageAsync(page);
        Assert.Equal((0, 0), await UnreadAsync());
    }

    private static Task<HttpResponseMessage> GetAsync(Person who, string url, params (string Name, string Value)[] headers)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, url);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return who.Client.SendAsync(request);
    }
}

using System.IO.Compression;

namespace Grc.Web.Tests.Discussion;

public class AssetTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("gzip, br", "br")]
    [InlineData("gzip, br;q=0", "gzip")]
    public async Task An_asset_is_sent_in_the_best_encoding_that_the_browser_takes(string accepted, string used)
    {
        var (client, url) = (app.NewClient(), $"{Comments.Web.Assets.Folder}/comments.css");
        using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { { "Accept-Encoding", accepted } } };

        var response = await client.SendAsync(request);

        var body = await response.Content.ReadAsStreamAsync();
        using var text = new StreamReader(used == "br"
            ? new BrotliStream(body, CompressionMode.Decompress)
            : new GZipStream(body, CompressionMode.Decompress));
        Assert.Equal([used], response.Content.Headers.ContentEncoding);
        Assert.Equal(await client.GetStringAsync(url), await text.ReadToEndAsync());
    }
}

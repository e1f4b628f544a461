using System.Net.Sockets;
using Grc.Web.Operations;
using Grc.Web.Tests.Faults;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Grc.Web.Tests.Operations;

public sealed class StalledTransferTests(StalledTransferTests.KestrelApp app) : IClassFixture<StalledTransferTests.KestrelApp>
{
    /// <summary>More than the buffers between server and client hold.</summary>
    private const int Large = 8 * 1024 * 1024;

    private static readonly TimeSpan Never = TimeSpan.FromHours(1), Soon = TimeSpan.FromSeconds(1);

    private TimeSpan StallTimeout
    {
        set => app.Services.GetRequiredService<IOptions<RequestSettings>>().Value.StallTimeout = value;
    }

    [Fact]
    public async Task Pages_posts_and_other_kinds_of_transfer_do_not_wait_for_stalled_ones()
    {
        StallTimeout = Never;
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Admin;
        var file = $"{talk.Comments}/{await talk.AttachAsync(me, ("a.bin", Uploads.Noise(Large)))}/files/1";
        var resume = new TaskCompletionSource();

        var exports = await StallFourAsync(me, $"{talk.Comments}/export?format=zip");
        Assert.Equal(Large, (await me.Client.GetByteArrayAsync(file)).Length);
        var downloads = await StallFourAsync(me, file);
        List<Task<HttpResponseMessage>> uploads = [];
        for (var count = 0; count < 4; count++)
        {
            var body = await UploadAsync(talk, me, 100_000, resume.Task);
            uploads.Add(me.Client.SendAsync(body.PostTo(talk.Comments)));
            await body.AskedFor.WaitAsync(Patience.Limit);
        }

        await talk.PostAsync(me);
        Talk.IdIn(await talk.TryAttachAsync(me, []));
        Assert.Equal(3, (await talk.ThreadsAsync(me)).Count);
        resume.SetResult();
        Assert.All(await Task.WhenAll(uploads), upload => upload.Location());
        Array.ForEach([.. exports, .. downloads], response => response.Dispose());
    }

    [Theory]
    [InlineData("export?format=zip")]
    [InlineData("ID/files/1")]
    public async Task Stalled_downloads_are_ended_and_the_next_gets_its_turn(string path)
    {
        StallTimeout = Never;
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Admin;
        var url = $"{talk.Comments}/{path.Replace("ID", $"{await talk.AttachAsync(me, ("a.bin", Uploads.Noise(Large)))}")}";

        StallTimeout = Soon;
        var stalled = await StallFourAsync(me, url);
        StallTimeout = Never;

        // These four can only all start once the others have ended.
        var next = await StallFourAsync(me, url);
        Assert.InRange((await next[0].Content.ReadAsByteArrayAsync()).Length, Large, 2 * Large);
        foreach (var response in stalled)
        {
            await Assert.ThrowsAsync<HttpRequestException>(response.Content.ReadAsByteArrayAsync);
        }

        Array.ForEach([.. stalled, .. next], response => response.Dispose());
    }

    [Fact]
    public async Task An_upload_that_stalls_after_a_quick_start_is_ended_and_its_text_handed_back()
    {
        StallTimeout = Never;
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Admin;
        using var form = await FormAsync(talk, me, Large);
        var body = await form.ReadAsByteArrayAsync();
        var server = me.Client.BaseAddress!;
        var cookies = app.CookiesOf[me.Client].GetCookieHeader(server);
        StallTimeout = Soon;

        // HttpClient reads no answer until it has sent the whole body.
        using var socket = new TcpClient(server.Host, server.Port);
        await socket.GetStream().WriteAsync(System.Text.Encoding.ASCII.GetBytes(
            $"POST {talk.Comments} HTTP/1.0\r\nHost: {server.Authority}\r\nCookie: {cookies}\r\n"
            + $"Content-Type: {form.Headers.ContentType}\r\nContent-Length: {body.Length}\r\n\r\n"));
        await socket.GetStream().WriteAsync(body.AsMemory(0, Large / 2));
        using var answer = new StreamReader(socket.GetStream());
        var page = "";
        while (!page.Contains("too slowly") && await answer.ReadLineAsync().WaitAsync(Patience.Limit) is { } line)
        {
            page += line;
        }

        Assert.Matches("^HTTP/1.1 408.*Typed with care</textarea>.*too slowly", page);
        Assert.Empty(await talk.StoredAsync());
    }

    private static Task<HttpResponseMessage[]> StallFourAsync(Person who, string url) => Task.WhenAll(
        Enumerable.Range(0, 4).Select(async _ =>
            (await who.Client.GetAsync(url, HttpCompletionOption.ResponseHeadersRead)).EnsureSuccessStatusCode()));

    private static async Task<MultipartFormDataContent> FormAsync(Talk talk, Person who, int size) => new()
    {
        { new StringContent(await who.TokenAsync()), Person.TokenField },
        { new StringContent(talk.Type), "commentableType" },
        { new StringContent($"{talk.Id}"), "commentableId" },
        { new StringContent("Typed with care"), "body" },
        { new ByteArrayContent(new byte[size]), "files", "a.bin" },
    };

    private static async Task<HeldBack> UploadAsync(Talk talk, Person who, int size, Task released)
    {
        using var form = await FormAsync(talk, who, size);
        return new(await form.ReadAsByteArrayAsync(), "multipart/form-data")
        {
            Released = released,
            Headers = { ContentType = form.Headers.ContentType },
        };
    }

    public sealed class KestrelApp : GrcApp
    {
        public KestrelApp() => Host.UseKestrel(0);

        internal Dictionary<HttpClient, CookieContainer> CookiesOf { get; } = [];

        internal override HttpClient NewClient()
        {
            Host.StartServer();
            var handler = new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseProxy = false,
                Expect100ContinueTimeout = Patience.Limit,
                MaxResponseDrainSize = 0,
            };
            var client = new HttpClient(handler) { BaseAddress = Host.ClientOptions.BaseAddress };
            CookiesOf[client] = handler.CookieContainer;
            return client;
        }
    }
}

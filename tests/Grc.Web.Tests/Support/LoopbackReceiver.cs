using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using StandardWebhooks;

namespace Grc.Web.Testing;

/// <summary>A receiver of webhooks on loopback.</summary>
internal sealed class LoopbackReceiver : IAsyncDisposable
{
    private readonly Channel<Delivery> _received = Channel.CreateUnbounded<Delivery>();
    private readonly WebApplication _server;

    public LoopbackReceiver()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        _server = builder.Build();
        _server.Run(async http =>
        {
            using var body = new StreamReader(http.Request.Body);
            (http.Response.StatusCode, http.Response.Headers.Location) = (Status, $"{Url}/elsewhere");
            _received.Writer.TryWrite(
                new(await body.ReadToEndAsync(), new HeaderDictionary(http.Request.Headers.ToDictionary())));
            await Held.WaitAsync(http.RequestAborted);
        });
        _server.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => $"{_server.Urls.Single()}/hook";

    public int Status { get; set; } = (int)HttpStatusCode.NoContent;

    /// <summary>No answer is sent until this ends.</summary>
    public Task Held { get; set; } = Task.CompletedTask;

    public int Unread => _received.Reader.Count;

    public Task<Delivery> NextAsync() => _received.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));

    public ValueTask DisposeAsync() => _server.DisposeAsync();
}

internal sealed record Delivery(string Body, IHeaderDictionary Headers)
{
    public JsonNode Json => JsonNode.Parse(Body)!;

    public string Summary => $"{Json["type"]} {Json["data"]!["commentId"]}".Trim();

    /// <summary>
    /// By somebody else's implementation of the specification, which accepts only the first of several signatures.
    /// </summary>
    public bool IsSignedWith(string secret) => $"{Headers["webhook-signature"]}".Split(' ').Any(signature =>
        Xunit.Record.Exception(() => new StandardWebhook(secret).Verify(
            Body, new HeaderDictionary(Headers.ToDictionary()) { ["webhook-signature"] = signature })) is null);
}

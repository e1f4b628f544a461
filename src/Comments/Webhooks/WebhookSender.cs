using System.Net;
using System.Net.Sockets;
using Comments.Core;
using Microsoft.Extensions.Options;

namespace Comments.Webhooks;

/// <summary>Posts one signed message. It never reads an answer's body, so a webhook cannot read from a network.</summary>
internal sealed class WebhookSender : IDisposable
{
    public const string Refused = "The address is not a public one, and the operator has not allowed it in Comments:Api:AllowedNetworks.";

    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(15);

    private readonly HttpClient _http;
    private readonly WebhookSecrets _secrets;
    private readonly TimeProvider _clock;

    public WebhookSender(WebhookSecrets secrets, IOptions<CommentOptions> options, TimeProvider clock)
    {
        (_secrets, _clock, Rule) = (secrets, clock, AddressRule.Parse(options.Value.Api.AllowedNetworks)!);

        // Through a proxy, the rule would see the proxy's address and not the receiver's.
        _http = new(new SocketsHttpHandler
        {
            ConnectCallback = ConnectAsync,
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            ActivityHeadersPropagator = null,
            ConnectTimeout = Timeout,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        })
        { Timeout = Timeout };
    }

    public AddressRule Rule { get; }

    public async Task<DeliveryResult> SendAsync(Webhook hook, string id, byte[] body, CancellationToken cancellationToken)
    {
        var now = _clock.GetUtcNow();
        if (_secrets.Sign(hook, id, now.ToUnixTimeSeconds(), body, now.UtcDateTime) is not { } signature)
        {
            return new("Its secret cannot be read, as the application’s keys were replaced. Make a new secret.");
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, hook.Url)
        {
            Content = new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } },
            Headers =
            {
                { "User-Agent", "Comments-Webhooks/1" },
                { "webhook-id", id },
                { "webhook-timestamp", LogDigest.Number(now.ToUnixTimeSeconds()) },
                { "webhook-signature", signature },
            },
        };
        try
        {
            using var response = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellationToken);
            var status = (int)response.StatusCode;
            return new($"Answered {status}.{(status is >= 300 and < 400 ? " Redirects are not followed." : "")}")
            {
                IsDelivered = response.IsSuccessStatusCode,
                IsGone = response.StatusCode == HttpStatusCode.Gone,
                RetryAfter = response.Headers.RetryAfter?.Delta ?? response.Headers.RetryAfter?.Date - now,
            };
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            return new($"No answer in {Timeout.TotalSeconds} seconds.");
        }
        catch (HttpRequestException failure)
        {
            return new(failure switch
            {
                { InnerException: UnauthorizedAccessException } => Refused,
                { HttpRequestError: HttpRequestError.NameResolutionError } => "Its host’s name was not found.",
                { HttpRequestError: HttpRequestError.SecureConnectionError } => "No secure connection: check its certificate.",
                { HttpRequestError: HttpRequestError.ConnectionError } => "No connection could be made.",
                _ => "The connection ended without an HTTP answer.",
            });
        }
    }

    public void Dispose() => _http.Dispose();

    // It connects to the very addresses that were checked, so a name cannot point elsewhere in between.
    private async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellationToken)
    {
        var (host, port) = (context.DnsEndPoint.Host, context.DnsEndPoint.Port);
        var found = IPAddress.TryParse(host, out var literal)
            ? [literal]
            : await Dns.GetHostAddressesAsync(host, cancellationToken);
        var allowed = Array.FindAll(found, Rule.Allows) is [_, ..] some ? some : throw new UnauthorizedAccessException(Refused);
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(allowed, port, cancellationToken);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}

internal sealed record DeliveryResult(string Message)
{
    public bool IsDelivered { get; init; }

    /// <summary>Whether the receiver has asked for no more.</summary>
    public bool IsGone { get; init; }

    public TimeSpan? RetryAfter { get; init; }
}

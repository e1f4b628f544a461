using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Net.Sockets;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Grc.Web.Testing;

/// <summary>A real SMTP server on one loopback port, which a test can stop and start again. It begins stopped.</summary>
internal sealed class LoopbackSmtp : MessageStore, IAsyncDisposable
{
    public const string PublicUrl = "https://comments.example.test";

    private readonly ConcurrentQueue<MimeMessage> _received = new();
    private (SmtpServer.SmtpServer Server, Task Running)? _current;

    public int Port { get; } = FreePort();

    public IReadOnlyList<MimeMessage> Received => [.. _received];

    /// <summary>The server does not take a message until this has finished.</summary>
    public Task Hold { get; set; } = Task.CompletedTask;

    /// <summary>Points an app that has not started yet at this server.</summary>
    public void Serve(GrcApp app)
    {
        app.Settings["Comments:PublicUrl"] = PublicUrl;
        app.Settings["Comments:Mail:Host"] = "127.0.0.1";
        app.Settings["Comments:Mail:Port"] = Port.ToString(CultureInfo.InvariantCulture);
        app.Settings["Comments:Mail:Security"] = "None";
        app.Settings["Comments:Mail:From"] = "Comments <comments@example.test>";
    }

    public void Start()
    {
        var options = new SmtpServerOptionsBuilder().ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, Port)))
            .Build();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(this);
        var server = new SmtpServer.SmtpServer(options, services);
        _current = (server, server.StartAsync(CancellationToken.None));
    }

    public async Task StopAsync()
    {
        if (_current is var (server, running))
        {
            _current = null;
            server.Shutdown();
            await running;
        }
    }

    public IReadOnlyList<MimeMessage> To(string address) =>
        [.. _received.Where(message => message.To.Mailboxes.Any(mailbox => mailbox.Address == address))];

    /// <summary>Waits until an address has been sent this many messages, and returns the last of them.</summary>
    public async Task<MimeMessage> WaitForAsync(string address, int count = 1)
    {
        for (var tries = 0; To(address).Count < count; tries++)
        {
            Assert.True(tries < 1500, $"Message {count} to {address} did not arrive.");
            await Task.Delay(20);
        }

        return To(address)[count - 1];
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken)
    {
        await Hold.WaitAsync(cancellationToken);
        using var stream = new MemoryStream(buffer.ToArray());
        _received.Enqueue(await MimeMessage.LoadAsync(stream, cancellationToken));
        return SmtpResponse.Ok;
    }

    public async ValueTask DisposeAsync() => await StopAsync();

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}

using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Shop;

/// <summary>Just enough of an SMTP server, on loopback.</summary>
public sealed class Mailbox : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public Mailbox() => _listener.Start();

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>The next message, with its headers.</summary>
    public async Task<string> ReceiveAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var client = await _listener.AcceptTcpClientAsync(patience.Token);
        var reader = new StreamReader(client.GetStream());
        var writer = new StreamWriter(client.GetStream()) { AutoFlush = true, NewLine = "\r\n" };
        var message = new StringBuilder();
        await writer.WriteLineAsync("220 Ready");
        while (await reader.ReadLineAsync(patience.Token) is not (null or "DATA"))
        {
            await writer.WriteLineAsync("250 OK");
        }

        await writer.WriteLineAsync("354 Go on");
        while (await reader.ReadLineAsync(patience.Token) is { } line and not ".")
        {
            message.AppendLine(line);
        }

        await writer.WriteLineAsync("250 OK");
        await reader.ReadLineAsync(patience.Token);
        await writer.WriteLineAsync("221 Bye");
        return message.ToString();
    }

    public void Dispose() => _listener.Dispose();
}

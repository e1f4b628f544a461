using System.Collections.Concurrent;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace Grc.Web.Testing;

/// <summary>An SMTP server on loopback that answers as a test tells it, and keeps what it is sent.</summary>
internal sealed class ScriptedSmtp : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public ScriptedSmtp()
    {
        _listener.Start();
        _ = ServeAsync();
    }

    /// <summary>With one, it speaks TLS from the first byte.</summary>
    public X509Certificate2? Certificate { get; set; }

    /// <summary>The reply to a command, or null for the usual one. The end of a message is the command ".".</summary>
    public Func<string, string?> Reply { get; set; } = _ => null;

    public ConcurrentQueue<string> Commands { get; } = new();

    public int Accepted => Commands.Count(command => command == ".");

    public void Serve(GrcApp app)
    {
        app.Settings["Comments:PublicUrl"] = LoopbackSmtp.PublicUrl;
        app.Settings["Comments:Mail:Host"] = "127.0.0.1";
        app.Settings["Comments:Mail:Port"] = $"{((IPEndPoint)_listener.LocalEndpoint).Port}";
        app.Settings["Comments:Mail:Security"] = Certificate is null ? "None" : "Tls";
        app.Settings["Comments:Mail:From"] = "Comments <comments@example.test>";
    }

    public void Dispose() => _listener.Dispose();

    private async Task ServeAsync()
    {
        while (true)
        {
            using var client = await _listener.AcceptTcpClientAsync();
            try
            {
                await TalkAsync(client.GetStream());
            }
            catch (Exception hungUp) when (hungUp is IOException or AuthenticationException)
            {
                // As a client does that distrusts the certificate.
            }
        }
    }

    private async Task TalkAsync(Stream plain)
    {
        await using var secure = new SslStream(plain);
        await (Certificate is null ? Task.CompletedTask : secure.AuthenticateAsServerAsync(Certificate));
        var stream = Certificate is null ? plain : secure;
        using var reader = new StreamReader(stream, Encoding.UTF8);
        await stream.WriteAsync("220 localhost\r\n"u8.ToArray());
        var inMessage = false;
        while (await reader.ReadLineAsync() is { } line)
        {
            if (inMessage && line != ".")
            {
                continue;
            }

            inMessage = line == "DATA";
            Commands.Enqueue(line);
            var reply = Reply(line) ?? line.Split(' ')[0] switch
            {
                "EHLO" => "250-localhost\r\n250-ENHANCEDSTATUSCODES\r\n250 AUTH XOAUTH2",
                "AUTH" => "235 2.7.0 Welcome",
                "DATA" => "354 Go on",
                "QUIT" => "221 Bye",
                _ => "250 2.0.0 OK",
            };
            await stream.WriteAsync(Encoding.UTF8.GetBytes($"{reply}\r\n"));
        }
    }
}

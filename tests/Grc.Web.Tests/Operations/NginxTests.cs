using System.Diagnostics;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Grc.Web.Demo;
using Grc.Web.Tests.Accounts;
using Grc.Web.Tests.Faults;

namespace Grc.Web.Tests.Operations;

public class NginxTests : ProcessTest
{
    private const string Nginx = "/usr/sbin/nginx";

    [SkippableFact]
    public async Task The_manuals_example_serves_the_app_and_logs_no_token_even_when_the_app_is_down()
    {
        Needs.Installed(File.Exists(Nginx), "Install nginx.");
        await using var app = new Installation { Settings = { ["TrustedProxies"] = "127.0.0.1" } };
        var instance = await app.StartAsync();
        var (folder, socket) = (app.Folder, new IPEndPoint(IPAddress.Loopback, LoopbackSmtp.FreePort()));
        using var key = RSA.Create(2048);
        using var certificate =
            new CertificateRequest("CN=grc.example.com", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        await File.WriteAllTextAsync($"{folder}/tls.crt", certificate.ExportCertificatePem());
        await File.WriteAllTextAsync($"{folder}/tls.key", key.ExportPkcs8PrivateKeyPem());
        var example =
            Docs.Block("deployment.md", "nginx").Replace("listen 443", $"listen {socket}").Replace("/etc/grc", folder)
            .Replace("/var/log/nginx", folder).Replace("http://127.0.0.1:5000", $"http://{instance.Address!.Authority}");
        var temporary = string.Concat(
            "client_body proxy fastcgi uwsgi scgi".Split(' ').Select(kind => $"{kind}_temp_path {folder}/{kind};"));
        await File.WriteAllTextAsync(
            $"{folder}/nginx.conf",
            $"daemon off; master_process off; pid {folder}/nginx.pid; events {{}} http {{ {temporary} {example} }}");
        using var nginx = Process.Start(Nginx, ["-c", $"{folder}/nginx.conf", "-e", $"{folder}/start.log"]);
        try
        {
            await Patience.UntilAsync(
                () => File.Exists($"{folder}/nginx.pid") || nginx.HasExited, () => "nginx did not start.");
            Assert.False(nginx.HasExited, File.ReadAllText($"{folder}/start.log"));
            var admin = new Person(app, "", "", 0) { Client = Through(socket, certificate) };

            var signedIn = await admin.TrySignInAsync(
                "admin@acme.test", DemoLoader.Password, $"/account?long={new string('x', 5000)}");
            await admin.PostAsync(
                $"{Installation.Root}/members/invitations", ("email", "new@example.test"), ("role", "Admin"));
            var link = (await admin.PageAsync($"{Installation.Root}/members")).Text("#invitation-link");
            admin.Client.DefaultRequestHeaders.Referrer = new(link);
            await admin.PageAsync(link);
            instance.Kill();
            var down = await admin.GetAsync(link);

            Assert.All(signedIn.Headers.GetValues("Set-Cookie"), cookie => Assert.Contains("secure", cookie));
            Assert.StartsWith("https://grc.example.com/account/invitation?token=", link);
            Assert.Equal(HttpStatusCode.BadGateway, down.StatusCode);
            await Patience.UntilAsync(
                () => File.ReadAllText($"{folder}/grc.log").Contains("\"GET /account/invitation\" 502"), () => "No line.");
            Assert.All(Directory.GetFiles(folder, "*.log"), log => Assert.DoesNotContain(
                Steps.TokenIn(link), File.ReadAllText(log)));
        }
        finally
        {
            nginx.Kill();
            await nginx.WaitForExitAsync();
        }
    }

    // Whatever its name, every request goes to this test's own nginx.
    private static HttpClient Through(IPEndPoint nginx, X509Certificate2 trusted) => new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseProxy = false,
        SslOptions = { RemoteCertificateValidationCallback = (_, shown, _, _) =>
            shown?.GetCertHashString() == trusted.Thumbprint },
        ConnectCallback = async (_, cancellationToken) =>
        {
            var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
            await socket.ConnectAsync(nginx, cancellationToken);
            return new NetworkStream(socket, ownsSocket: true);
        },
    })
    { BaseAddress = new("https://grc.example.com") };
}

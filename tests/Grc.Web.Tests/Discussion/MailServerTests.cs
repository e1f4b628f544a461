using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Comments;
using Comments.Core;
using Comments.Mail;
using Grc.Web.Data;
using Grc.Web.Tests.Accounts;
using Grc.Web.Tests.Faults;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Grc.Web.Tests.Discussion;

/// <summary>The mail servers that teams really have.</summary>
public sealed class MailServerTests : IDisposable
{
    private readonly ScriptedSmtp _smtp = new();

    public void Dispose() => _smtp.Dispose();

    [Fact]
    public async Task A_message_is_given_up_only_when_the_reply_blames_its_recipient_or_itself()
    {
        (string Command, string Reply, bool IsFinal)[] replies =
        [
            ("RCPT", "550 5.7.64 TenantAttribution; Relay Access Denied", false),
            ("RCPT", "553 5.1.3 Bad address syntax", true),
            ("RCPT", "550 5.1.1 No such user", true), ("RCPT", "556 5.1.10 Null MX", true),
            ("RCPT", "550 5.2.1 Disabled", true),
            ("RCPT", "553 5.1.8 Sender address rejected", false), ("RCPT", "552 5.2.2 Mailbox full", false),
            ("RCPT", "450 4.1.1 Not verified yet", false), ("RCPT", "550 No such user", true),
            ("RCPT", "550 Relaying denied", false), ("RCPT", "550 5.0.0 Unknown user", true),
            ("RCPT", "550-5.7.1 Policy\r\n550 5.7.1 See our page", false), ("MAIL", "550 5.1.0 Sender rejected", false),
            ("RCPT", "550 5.1.0 <comments@example.test>: Sender address rejected", false),
            (".", "552 5.3.4 Too big", true), (".", "554 5.2.252 SendAsDenied", false), (".", "451 4.3.0 Later", false),
        ];
        await using var app = new GrcApp();
        _smtp.Serve(app);
        var talk = await Talk.OnNewRecordAsync(app);
        app.Clock.Stop();

        foreach (var (command, reply, isFinal) in replies)
        {
            _smtp.Reply = line => line.StartsWith(command, StringComparison.Ordinal) ? reply : null;
            await talk.PostAsync(talk.Team.Analyst, "@colleague");

            var kept = await talk.Team.InScopeAsync(async services =>
            {
                // The scheduled round may be quicker to claim it, so wait for whichever attempt is made.
                await services.GetRequiredService<JobRunner>().RunOnceAsync(typeof(OutboxJob), default);
                var outbox = services.GetRequiredService<GrcDb>().Set<OutboxMessage>();
                var soon = app.Clock.GetUtcNow().UtcDateTime.AddSeconds(10);
                await Patience.UntilAsync(() => !outbox.Any(row => row.DueAt > soon), () => reply);
                return await outbox.ExecuteDeleteAsync();
            });
            Assert.Equal((reply, isFinal), (reply, kept == 0));
        }
    }

    [Fact]
    public async Task A_token_by_client_credentials_signs_in_and_is_kept_until_it_expires_or_is_refused()
    {
        ConcurrentQueue<string> asked = new();
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var provider = builder.Build();
        provider.MapPost("/token", async (HttpRequest request) =>
        {
            asked.Enqueue(string.Join(' ', (await request.ReadFormAsync()).Select(field => $"{field.Key}={field.Value}")));
            return asked.Count == 4
                ? Results.Json(
                    new { error = "invalid_client", error_description = "The secret has expired." }, statusCode: 401)
                : Results.Json(new { access_token = $"token-{asked.Count}", expires_in = "3599" });
        });
        await provider.StartAsync();
        await using var app = new GrcApp();
        _smtp.Serve(app);
        app.Settings["Comments:Mail:OAuth:TokenUrl"] = $"{provider.Urls.Single()}/token";
        (app.Settings["Comments:Mail:OAuth:ClientId"], app.Settings["Comments:Mail:OAuth:ClientSecret"]) =
            ("comments", "s&cret=+");
        Task SendAsync() =>
            app.Services.GetRequiredService<MailSender>().SendAsync("to@example.test", "Hi", "Hello", default);

        await SendAsync();
        await SendAsync();
        app.Clock.Advance(TimeSpan.FromMinutes(59));
        _smtp.Reply = line => line.StartsWith("AUTH", StringComparison.Ordinal) ? "535 5.7.3 No" : null;
        await Assert.ThrowsAsync<MailKit.Security.AuthenticationException>(SendAsync);
        _smtp.Reply = _ => null;
        await SendAsync();
        app.Clock.Advance(TimeSpan.FromHours(1));

        Assert.Contains("invalid_client The secret has expired", (await Assert.ThrowsAsync<HttpRequestException>(SendAsync)).Message);
        Assert.Equal(
            "grant_type=client_credentials client_id=comments client_secret=s&cret=+ scope=https://outlook.office365.com/.default",
            Assert.Single(asked.Distinct()));
        Assert.Equal(
            new[] { 1, 1, 2, 3 }.Select(number => $"user=comments@example.test\x01" + $"auth=Bearer token-{number}\x01\x01"),
            _smtp.Commands.Where(line => line.StartsWith("AUTH XOAUTH2 ", StringComparison.Ordinal))
                .Select(line => Encoding.UTF8.GetString(Convert.FromBase64String(line.Split(' ')[2]))));
    }

    [SkippableFact]
    [Trait("Runs", "Processes")]
    [Trait("Tier", "Slow")]
    public async Task A_trusted_private_authority_needs_no_revocation_list_and_any_other_flaw_is_still_refused()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "This names the trusted authorities as OpenSSL does.");
        using X509Certificate2 ours = NewAuthority(), foreign = NewAuthority();
        await using var app = new Installation();
        await File.WriteAllTextAsync(
            app.Variables["SSL_CERT_FILE"] = Path.Combine(app.Folder, "ours.pem"), ours.ExportCertificatePem());
        _smtp.Certificate = ours;
        _smtp.Serve(app);
        await app.StartAsync();
        var admin = await app.SignInAsync("admin");

        foreach (var (authority, address, days, accepted) in new[]
        {
            (foreign, IPAddress.Loopback, 1, 0), (ours, IPAddress.IPv6Loopback, 1, 0), (ours, IPAddress.Loopback, -1, 0),
            (ours, IPAddress.Loopback, 1, 1),
        })
        {
            _smtp.Certificate = Issue(authority, address, days);
            await admin.PostAsync(
                $"{Installation.Root}/members/invitations", ("email", Steps.NewAddress()), ("role", "Analyst"));
            Assert.Equal(accepted, _smtp.Accepted);
        }
    }

    private static X509Certificate2 NewAuthority()
    {
        var request = new CertificateRequest(
            $"CN=Made-up authority {Guid.NewGuid()}", ECDsa.Create(ECCurve.NamedCurves.nistP256), HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-9), DateTimeOffset.UtcNow.AddDays(9));
    }

    // It names no revocation list, so its standing cannot be learned.
    private static X509Certificate2 Issue(X509Certificate2 authority, IPAddress address, int daysLeft)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var (request, names) =
            (new CertificateRequest("CN=mail", key, HashAlgorithmName.SHA256), new SubjectAlternativeNameBuilder());
        names.AddIpAddress(address);
        request.CertificateExtensions.Add(names.Build());
        return request.Create(
            authority, DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(daysLeft), [1, 2, 3])
            .CopyWithPrivateKey(key);
    }
}

using Microsoft.AspNetCore.Http;

namespace Grc.Web.Tests.Operations;

/// <summary>The addresses here are only labels on requests made in memory.</summary>
public class ProxyTests(ProxyTests.BehindProxies app) : IClassFixture<ProxyTests.BehindProxies>
{
    [Theory]
    [InlineData("192.0.2.1", "203.0.113.9")]
    [InlineData("::ffff:192.0.2.1", "203.0.113.9")]
    [InlineData("198.51.100.7", "203.0.113.9, 192.0.2.1")]
    [InlineData("192.0.2.1", "203.0.113.200, 203.0.113.9")]
    public async Task A_trusted_proxy_says_who_is_asking_and_that_it_is_over_HTTPS(string peer, string forwardedFor)
    {
        var seen = await GetAsync(app, peer, forwardedFor);

        Assert.Equal(IPAddress.Parse("203.0.113.9"), seen.Connection.RemoteIpAddress);
        Assert.Equal("max-age=31536000", seen.Response.Headers.StrictTransportSecurity);
    }

    [Theory]
    [InlineData("192.0.2.2")]
    [InlineData("127.0.0.1")]
    public async Task Anybody_else_is_not_believed(string peer) =>
        AssertIgnored(peer, await GetAsync(app, peer, "203.0.113.9"));

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public async Task With_no_proxy_named_nobody_is_believed_whatever_the_frameworks_own_switch_says(string enabled)
    {
        await using var alone = new GrcApp { Settings = { ["ForwardedHeaders_Enabled"] = enabled } };

        AssertIgnored("127.0.0.1", await GetAsync(alone, "127.0.0.1", "203.0.113.9"));
    }

    [Fact]
    public async Task Over_HTTPS_every_cookie_is_secure()
    {
        var team = await app.NewTeamAsync();
        var me = app.SignedOut();
        me.Client.BaseAddress = new("https://grc.example.test");

        List<HttpResponseMessage> responses = [await me.GetAsync("/account/login")];
        responses.Add(await me.PostAsync("/account/login", ("email", team.Admin.Email), ("password", Person.Password)));
        me.ForgetToken();
        responses.Add(await me.PostAsync("/account", ("name", "A new name, and a notice about it")));

        Assert.All(responses, response =>
            Assert.All(response.Headers.GetValues("Set-Cookie"), cookie => Assert.Contains("; secure", cookie)));
    }

    private static void AssertIgnored(string peer, HttpContext seen)
    {
        Assert.Equal((IPAddress.Parse(peer), "http"), (seen.Connection.RemoteIpAddress, seen.Request.Scheme));
        Assert.False(seen.Response.Headers.ContainsKey("Strict-Transport-Security"));
    }

    private static Task<HttpContext> GetAsync(GrcApp app, string peer, string chain) => app.Host.Server.SendAsync(http =>
    {
        http.Connection.RemoteIpAddress = IPAddress.Parse(peer);
        (http.Request.Method, http.Request.Host, http.Request.Path) = ("GET", new("grc.example.test"), "/healthz");
        http.Request.Headers["X-Forwarded-For"] = chain;
        http.Request.Headers["X-Forwarded-Proto"] = "https";
    });

    public sealed class BehindProxies : GrcApp
    {
        public BehindProxies() => Settings["TrustedProxies"] = "192.0.2.1, 198.51.100.0/24";
    }
}

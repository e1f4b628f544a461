using System.Net;
using Grc.Web.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Options;
using IPNetwork = System.Net.IPNetwork;

namespace Grc.Web.Operations;

/// <summary>
/// Takes the visitor's address and scheme from forwarded headers, but only when a named proxy sent them.
/// </summary>
internal static class Proxies
{
    public const string Setting = "TrustedProxies";

    public static void AddProxies(this IServiceCollection services, IConfiguration configuration)
    {
        // A list in a settings file reads as children of the setting, and a single value as the setting itself.
        var networks = configuration.GetSection(Setting).AsEnumerable()
            .SelectMany(entry => entry.Value?.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [])
            .Select(Parse).ToList();
        // Runs last, because the framework trusts loopback, or with ASPNETCORE_FORWARDEDHEADERS_ENABLED everybody.
        services.PostConfigure<ForwardedHeadersOptions>(forwarding =>
        {
            forwarding.ForwardedHeaders = networks.Count == 0
                ? ForwardedHeaders.None
                : ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;
            forwarding.ForwardLimit = null;
            forwarding.KnownProxies.Clear();
            forwarding.KnownIPNetworks.Clear();
            networks.ForEach(forwarding.KnownIPNetworks.Add);
        });
    }

    public static void UseProxies(this WebApplication app)
    {
        if (app.Services.GetRequiredService<IOptions<ForwardedHeadersOptions>>().Value.ForwardedHeaders
            != ForwardedHeaders.None)
        {
            app.UseForwardedHeaders();
        }
    }

    // The parsers take "10.5" for 10.0.0.5, which is more likely a typo.
    private static IPNetwork Parse(string text) => (text.Contains(':') || text.Count('.') == 3) switch
    {
        true when IPNetwork.TryParse(text, out var network) => network,
        true when IPAddress.TryParse(text, out var address) => new(address, address.GetAddressBytes().Length * 8),
        _ => throw new CommandFailedException(
            $"{Setting} must list IP addresses or networks, such as 127.0.0.1,10.0.0.0/8. \"{text}\" is neither."),
    };
}

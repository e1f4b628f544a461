using System.Net;
using System.Net.Sockets;

namespace Comments.Webhooks;

/// <summary>Which addresses a webhook may reach: those of the public internet, and those that the operator names.</summary>
internal sealed class AddressRule(List<IPNetwork> allowed)
{
    private static readonly IPNetwork GlobalIPv6 = IPNetwork.Parse("2000::/3");

    /// <summary>A NAT64 gateway passes these on to the IPv4 address at their end.</summary>
    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");

    // IANA's special-purpose ranges, multicast, and the one public address at which Azure serves its machines.
    private static readonly IPNetwork[] Reserved = Array.ConvertAll(
        [
            "0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "168.63.129.16/32", "169.254.0.0/16", "172.16.0.0/12",
            "192.0.0.0/24", "192.0.2.0/24", "192.88.99.0/24", "192.168.0.0/16", "198.18.0.0/15", "198.51.100.0/24",
            "203.0.113.0/24", "224.0.0.0/3", "2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20",
        ],
        (string network) => IPNetwork.Parse(network));

    /// <summary>Null if one of them is neither an address nor a network.</summary>
    public static AddressRule? Parse(string? setting)
    {
        var networks = (setting ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(ParseNetwork).ToList();
        return networks.Contains(null) ? null : new([.. networks.OfType<IPNetwork>()]);
    }

    public bool Allows(IPAddress given)
    {
        var address = given.IsIPv4MappedToIPv6 || Nat64.Contains(given) ? new(given.GetAddressBytes()[12..]) : given;
        return allowed.Exists(network => network.Contains(address))
            || ((address.AddressFamily == AddressFamily.InterNetwork || GlobalIPv6.Contains(address))
                && !Array.Exists(Reserved, network => network.Contains(address)));
    }

    // The parsers take "10.5" for 10.0.0.5, which is more likely a typo.
    private static IPNetwork? ParseNetwork(string text) => (text.Contains(':') || text.Count('.') == 3) switch
    {
        true when IPNetwork.TryParse(text, out var network) => network,
        true when IPAddress.TryParse(text, out var address) => new(address, address.GetAddressBytes().Length * 8),
        _ => null,
    };
}

using Comments.Webhooks;

namespace Comments.Tests;

/// <summary>Addresses as values. Nothing here opens a connection or looks up a name.</summary>
public class AddressRuleTests
{
    [Theory]
    [InlineData("0.0.0.0 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 169.254.1.1 172.16.0.0 172.31.255.255 192.168.1.1", false)]
    [InlineData("192.0.0.8 198.18.0.1 203.0.113.5 224.0.0.1 240.0.0.1 255.255.255.255", false)]
    [InlineData(":: ::1 fe80::1 fe80::1%2 fec0::1 fc00::1 fd12::1 ff02::1 2001:db8::1 2001::1 100::1", false)]
    [InlineData("::ffff:127.0.0.1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 64:ff9b:1::1 2002:a00:1::", false)]
    [InlineData("9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 192.169.0.0 223.255.255.255", true)]
    [InlineData("2a00::1 2001:200::1 ::ffff:11.0.0.0 64:ff9b::b00:0", true)]
    public void By_default_only_public_addresses_are_allowed_however_they_are_written(string addresses, bool isAllowed) =>
        Assert.All(addresses.Split(' '), one => Assert.Equal(isAllowed, AddressRule.Parse(null)!.Allows(IPAddress.Parse(one))));

    [Fact]
    public void The_operator_allows_just_what_they_name()
    {
        var rule = AddressRule.Parse("10.1.0.0/16, 192.168.1.5;fd00::/8")!;
        string[] tried = ["10.1.9.9", "::ffff:10.1.9.9", "192.168.1.5", "fd00::1", "10.2.0.1", "192.168.1.6", "127.0.0.1"];

        Assert.Equal(tried[..4], tried.Where(one => rule.Allows(IPAddress.Parse(one))));
        Assert.All(["10.5", "intranet", "10.0.0.0/33"], slip => Assert.Null(AddressRule.Parse(slip)));
    }
}

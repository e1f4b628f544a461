using System.Net.Sockets;
using Grc.Web.Tests.Faults;

namespace Grc.Web.Tests.Operations;

public class BadSettingsTests : ProcessTest
{
    [Theory]
    [InlineData("Database:Provider", "Oracle", "Database:Provider must be")]
    [InlineData("Database:Provider", "PostgreSql", "ConnectionStrings:Default must be")]
    [InlineData("ConnectionStrings:Default", "Host=db;Password=hunter2", "ConnectionStrings:Default must be")]
    [InlineData("Demo", "perhaps", "Demo must be true or false")]
    [InlineData("Comments:WritesPerMinute", "many", "Comments:WritesPerMinute must be a whole number")]
    [InlineData("Comments:WritesPerMinute", "0", "Comments:WritesPerMinute must be 1 or more")]
    [InlineData("TrustedProxies", "127.0.0.1,nginx", "TrustedProxies must list")]
    [InlineData("Logging:LogLevel:Default", "Loud", "Logging:LogLevel:Default must be")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT", "collector", "OTEL_EXPORTER_OTLP_ENDPOINT must be")]
    public async Task A_bad_setting_stops_serving_and_commands_with_one_line_before_anything_is_made(
        string name, string value, string line)
    {
        await using var app = new Installation { Settings = { [name] = value } };

        var served = await FailureOfAsync(app);
        var (exitCode, output, error) = await app.RunAsProcessAsync("verify", "--tenant", "acme");

        Assert.StartsWith(line, served);
        Assert.DoesNotContain("hunter2", served);
        Assert.Equal((1, "", served), (exitCode, output, error.TrimEnd()));
        Assert.Empty(Directory.GetFileSystemEntries(app.Folder));
    }

    [Fact]
    public async Task So_does_a_data_directory_that_cannot_be_made()
    {
        await using var app = new Installation();
        var file = Path.Combine(app.Folder, "a-file");
        await File.WriteAllTextAsync(file, "");
        app.Settings["DataDirectory"] = file;

        Assert.Contains("DataDirectory", await FailureOfAsync(app));
    }

    [Fact]
    public async Task So_does_a_database_server_that_is_not_there()
    {
        await using var app = new Installation();
        // As a host, a folder names the socket of a server on this machine.
        (app.Settings["Database:Provider"], app.Settings["ConnectionStrings:Default"]) =
            ("PostgreSql", $"Host={app.Folder};Database=grc");

        Assert.Contains("ConnectionStrings:Default", await FailureOfAsync(app));
    }

    [Fact]
    public async Task So_does_a_port_that_is_taken()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        await using var app =
            new Installation { Settings = { ["urls"] = $"http://{taken.LocalEndpoint}", ["Demo"] = "false" } };

        Assert.Matches("urls.*already in use", await FailureOfAsync(app));
    }

    private static async Task<string> FailureOfAsync(Installation app)
    {
        var instance = app.Launch();
        Assert.Equal(1, await instance.ExitCodeAsync());
        return Assert.Single(
            instance.Output.Split('\n'), line => !line.Contains(" info: ") && !line.Contains("is shutting down"));
    }
}

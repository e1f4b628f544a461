using System.Text.RegularExpressions;
using Grc.Web.Commands;
using Grc.Web.Hosting;
using Grc.Web.Setup;
using Microsoft.Extensions.Configuration;

namespace Grc.Web.Tests.Operations;

public partial class UnknownSettingsTests
{
    public static TheoryData<string, string> Slips => new()
    {
        { "Secret__Key", "Secrets:Key" },
        { "SECRET__KEY", "Secrets:Key" },
        { "Secrets_Key", "Secrets:Key" },
        { "Database__Provder", "Database:Provider" },
        { "Databse__Provider", "Database:Provider" },
        { "ConnectionString__Default", "ConnectionStrings:Default" },
        { "ConnectionStrings__Defualt", "ConnectionStrings:Default" },
        { "Coments__Mail__Hots", "Comments:Mail:Host" },
        { "Comments__MailHost", "Comments:Mail:Host" },
        { "Comments__Files__MaxMB", "Comments:Files:MaxMegabytes" },
        { "Comments__Mail__OAuth__Secret", "Comments:Mail:OAuth:ClientSecret" },
        { "SingleSignOn__IsOn", "SingleSignOn:" },
        { "DataDirectroy", "DataDirectory" },
        { "TrustedProxy", "TrustedProxies" },
        { "Demmo", "Demo" },
        { "Loging__LogLevel__Default", "Logging:LogLevel:Default" },
    };

    [Theory]
    [MemberData(nameof(Slips))]
    public void A_mistyped_name_is_refused_with_the_nearest_wherever_it_is_given(string variable, string nearest)
    {
        var key = variable.Replace("__", ":");
        string?[] problems = [InEnvironment(variable), OnCommandLine(key), OnCommandLine(variable), InFile(key)];

        Assert.All(problems, problem =>
        {
            Assert.Matches($"^(--)?({key}|{variable}) .*is not a setting. The nearest is (--)?{nearest}", problem);
            Assert.DoesNotContain("hunter2", problem);
        });
    }

    [Theory]
    [InlineData("Mail:Host", "Comments:Mail:Host")]
    [InlineData("PublicUrl", "Comments:PublicUrl")]
    [InlineData("Database", "Database:Provider")]
    public void A_name_that_could_be_another_programs_is_refused_only_where_none_could_be(string key, string nearest)
    {
        Assert.EndsWith($"{nearest}.", InFile(key));
        Assert.EndsWith($"{nearest}.", OnCommandLine(key));
        Assert.Null(InEnvironment(key.Replace(":", "__")));
    }

    [Fact]
    public void Other_programs_variables_are_left_alone() => Assert.Null(InEnvironment(
        "PATH", "Path", "HOME", "TEMP", "Temp", "_", "__CF_USER_TEXT_ENCODING", "URL", "url", "DEMOS", "DENO", "DEMO_MODE",
        "DATABASE", "DATABASE_URL", "DATABASE_PROVIDER", "DATABASE_PORT", "DATABASE_PORT_5432_TCP", "DATA_DIRECTORY",
        "SECRET_KEY", "SECRETS_KEY", "secret_key", "SECRETS", "TRUSTED_PROXIES", "REQUESTS_CA_BUNDLE", "COMMENTS_PORT",
        "COMMENTS_SERVICE_HOST", "npm_config__x", "Rails__Env", "AIRFLOW__DATABASE__SQL_ALCHEMY_CONN", "Session__Key",
        "Sentry__Dsn", "ConnectionStrings__Redis", "ConnectionStrings__Default_ProviderName", "ASPNETCORE_URLS",
        "ASPNETCORE_TEMP", "DOTNET_ROOT", "DOTNET_gcServer", "ProgramFiles(x86)", "OTEL_SERVICE_NAME",
        "Logging__LogLevel__Grc.Web", "Kestrel__Certificates__Default__Path"));

    [Fact]
    public void Every_setting_in_the_manual_and_those_of_the_framework_and_its_tools_are_accepted()
    {
        var pages = Directory.GetFiles(Path.Combine(Docs.Repository, "docs"), "*.md", SearchOption.AllDirectories)
            .Append(Path.Combine(Docs.Repository, "README.md"));
        var manual = File.ReadAllText(Path.Combine(Docs.Repository, "docs", "configuration.md"));
        string[] names =
        [
            .. FirstCell().Matches(manual[manual.IndexOf("## Settings\n", StringComparison.Ordinal)..].Split("## Commands")[0])
                .Select(row => row.Groups[1].Value),
            .. pages.SelectMany(page => NameWithSection().Matches(File.ReadAllText(page)))
                .Select(name => name.Value.Replace("__", ":")).Where(name => !KnownSettings.Names.HasSection(name)),
            "environment", "contentRoot", "applicationName", "AllowedHosts", "http_ports", "Kestrel:Endpoints:Web:Url",
            "TrustedProxies:0", "hostBuilder:reloadConfigOnChange", "shutdownTimeoutSeconds", "OTEL_SDK_DISABLED",
        ];

        Assert.InRange(names.Distinct().Count(), 40, 200);
        Assert.All(names, name => Assert.Null(InFile(name) ?? OnCommandLine(name) ?? InEnvironment(name.Replace(":", "__"))));
        Assert.Null(InJson("""{ "Comments": { "Mail": {} }, "TrustedProxies": [] }"""));
    }

    // The prefix keeps them from the other tests of this process.
    private static string? InEnvironment(params string[] variables)
    {
        var prefix = $"{Guid.NewGuid():N}_";
        Array.ForEach(variables, name => Environment.SetEnvironmentVariable(prefix + name, "hunter2"));
        var configuration = new ConfigurationBuilder().AddEnvironmentVariables(prefix).Build();
        Array.ForEach(variables, name => Environment.SetEnvironmentVariable(prefix + name, null));
        return ProblemWith(configuration);
    }

    private static string? OnCommandLine(string key) =>
        ProblemWith(new ConfigurationBuilder().AddCommandLine([$"--{key}=hunter2"]).Build());

    private static string? InFile(string key) =>
        InJson(key.Split(':').Reverse().Aggregate("\"hunter2\"", (inner, name) => $"{{ \"{name}\": {inner} }}"));

    private static string? InJson(string json)
    {
        var file = Path.GetTempFileName();
        File.WriteAllText(file, json);
        var configuration = new ConfigurationBuilder().AddJsonFile(file).Build();
        File.Delete(file);
        return ProblemWith(configuration);
    }

    private static string? ProblemWith(IConfigurationRoot configuration)
    {
        try
        {
            new UnknownSettingsCheck(KnownSettings.Names).Run(configuration);
            return null;
        }
        catch (CommandFailedException refusal)
        {
            return refusal.Message;
        }
    }

    [GeneratedRegex(@"^\| `([\w:]+)`", RegexOptions.Multiline)]
    private static partial Regex FirstCell();

    [GeneratedRegex(@"(?<![\w:])[A-Z][a-z][A-Za-z]*((:|__)[A-Z][A-Za-z]+)+")]
    private static partial Regex NameWithSection();
}

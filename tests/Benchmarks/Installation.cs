using System.Data.Common;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Grc.Web.Data;
using Grc.Web.Setup;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks;

/// <summary>The published app on one database, with the settings that it ships with but for the rate limits.</summary>
internal sealed partial class Installation(string name, int port, string? postgres) : IAsyncDisposable
{
    public const string Published = "artifacts/benchmark/app";

    private Process? _process;

    public string Address => $"http://127.0.0.1:{port}";

    /// <summary>The most memory that the process has had resident.</summary>
    public double PeakMegabytes => double.Parse(
        File.ReadLines($"/proc/{_process!.Id}/status")
            .Single(line => line.StartsWith("VmHWM", StringComparison.Ordinal))[6..^2],
        CultureInfo.InvariantCulture) / 1024;

    public TimeSpan ProcessorTime => Process.GetProcessById(_process!.Id).TotalProcessorTime;

    private string[] Settings =>
    [
        $"--DataDirectory=artifacts/benchmark/{name}", "--Comments:WritesPerMinute=1000000",
        "--Comments:ExportsPerMinute=1000", "--SignIn:AttemptsPerMinute=1000",
        .. postgres is null ? Array.Empty<string>() :
        [
            "--Database:Provider=PostgreSql",
            $"--ConnectionStrings:Default={new DbConnectionStringBuilder { ConnectionString = postgres, ["Database"] = $"grc_benchmark_{name}" }}",
        ],
    ];

    public async Task<T> InScopeAsync<T>(string? tenantId, Func<IServiceProvider, GrcDb, Task<T>> work)
    {
        T result = default!;
        var runner = Startup.Runner(Settings);
        var exitCode = await runner.RunOnDatabaseAsItIsAsync(async services =>
        {
            await runner.PrepareAsync(services, CancellationToken.None);
            var db = services.GetRequiredService<GrcDb>();
            db.TenantId = tenantId;
            result = await work(services, db);
        });
        Shell.Require(exitCode == 0, $"The {name} database could not be opened.");
        return result;
    }

    public async Task RestartAsync(string program = Published)
    {
        await DisposeAsync();
        _process = Process.Start(
            new ProcessStartInfo("dotnet", [$"{program}/Grc.Web.dll", $"--urls={Address}", .. Settings]) { RedirectStandardOutput = true })!;
        while (await _process.StandardOutput.ReadLineAsync() is var line
            && line?.Contains("Application started", StringComparison.Ordinal) != true)
        {
            Shell.Require(line is not null, $"The {name} app did not start.");
        }

        _ = _process.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError());
    }

    /// <summary>Member 0 is the admin, and member 1 an analyst.</summary>
    public async Task<Session> SignInAsync(string tenant, int member = 1, long? recordId = null)
    {
        var cookies = new CookieContainer();
        using var client =
            new HttpClient(new HttpClientHandler { CookieContainer = cookies }) { BaseAddress = new(Address) };
        var form = new Dictionary<string, string>
        {
            ["email"] = Seed.Email(tenant, member),
            ["password"] = Seed.Password,
            ["__RequestVerificationToken"] = Token().Match(await client.GetStringAsync("/account/login")).Groups[1].Value,
        };
        using var signedIn =
            (await client.PostAsync("/account/login", new FormUrlEncodedContent(form))).EnsureSuccessStatusCode();
        recordId ??= await InScopeAsync(tenant, (_, db) => db.Records.MinAsync(record => record.Id));
        var token = Token().Match(await signedIn.Content.ReadAsStringAsync()).Groups[1].Value;
        cookies.SetCookies(new(Address), "comments=script");
        return new Session($"{Address}/t/{tenant}", cookies.GetCookieHeader(new(Address)), token, recordId.Value);
    }

    public async ValueTask DisposeAsync()
    {
        using var process = _process;
        _process = null;
        process?.Kill();
        await (process?.WaitForExitAsync() ?? Task.CompletedTask);
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\"[^>]* value=\"([^\"]+)\"")]
    private static partial Regex Token();
}

internal sealed record Session(string Root, string Cookie, string Token, long RecordId)
{
    public Target Page(string path, int comments) => new($"{Root}/{path}", Cookie, "id=\"comment-\\d+\"", comments);

    public Target Record(string query, int comments) => Page($"records/{RecordId}?tab=comments{query}", comments);

    public Target Csv(string query, int comments) =>
        Page($"comments/export?format=csv{query}", comments) with { CommentPattern = @"/comments/\d+""" };
}

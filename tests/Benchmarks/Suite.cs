using Comments.Threads;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks;

/// <summary>
/// Publishes the app, seeds and starts what the chosen parts need, and prints their figures as a table.
/// </summary>
internal sealed class Suite(string? postgres, bool reuse) : IAsyncDisposable
{
    private const string PeersScript = "tests/Benchmarks/peers";

    /// <summary>Clear of the ports from 18100 on, which the last release's benchmark takes while this one runs.</summary>
    private const int FirstPort = 18110;

    private readonly Dictionary<string, Installation> _installations = [];
    private readonly List<string> _rows = [];
    private Dictionary<string, string[]>? _peers;

    public static Dictionary<string, Func<Suite, Task>> Parts { get; } = new()
    {
        ["peers"] = Reading.BesidePeersAsync,
        ["connection"] = OverAConnection.RunAsync,
        ["fresh"] = FreshProcess.RunAsync,
        ["browser"] = InBrowser.RunAsync,
        ["scale"] = Reading.AtScaleAsync,
        ["million"] = Reading.InAMillionAsync,
        ["polling"] = Polling.RunAsync,
        ["bulk"] = Reading.InBulkAsync,
        ["files"] = Transfers.RunAsync,
        ["import"] = Importing.RunAsync,
        ["posting"] = Posting.RunAsync,
    };

    public bool IsOnSqlite => postgres is null;

    /// <summary>Installs what the peers need, if they are among the parts, and says what any part still lacks.</summary>
    public static async Task<string?> PrepareAsync(string[] parts)
    {
        if (parts.Intersect(["peers", "connection"]).Any())
        {
            await Shell.RunAsync(PeersScript, "install");
        }

        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return !folders.Any(folder => File.Exists(Path.Combine(folder, "wrk"))) ? "Install wrk, and put it on PATH."
            : parts.Intersect(["browser", "connection", "fresh"]).Any() && !File.Exists(InBrowser.Chromium)
                ? $"There is no {InBrowser.Chromium}. Install Chromium, or set CHROMIUM to its path."
            : null;
    }

    public async Task RunAsync(string[] parts)
    {
        await Shell.RunAsync("dotnet", "publish", "src/Grc.Web", "-o", Installation.Published);
        foreach (var part in parts)
        {
            await Parts[part](this);
        }

        Console.WriteLine($"\n| Work | Measured | Target | |\n|---|---|---|---|\n{string.Join('\n', _rows)}");
    }

    public void Report(string work, string measured, string target = "", bool? met = null)
    {
        _rows.Add(
            $"| {work} | {measured} | {target} | {met switch { true => "met", false => "**missed**", null => "" }} |");
        Console.Error.WriteLine(_rows[^1]);
    }

    public Task<Installation> SmallAsync() => StartAsync("small", Seed.Small);

    public Task<Installation> LargeAsync() => StartAsync("large", Seed.Large);

    public Task<Installation> HugeAsync() => StartAsync("huge", Seed.Huge);

    /// <summary>Never reused, because it is written to.</summary>
    public Task<Installation> ScratchAsync() => StartAsync("scratch", Seed.ForPosting);

    public async Task<Target> PeerAsync(string name, int comments)
    {
        const string Bodies = "artifacts/benchmark/bodies";
        await File.WriteAllLinesAsync(Bodies, Enumerable.Range(0, 5_000).Select(number => Prose.Of(number)));
        _peers ??= (await Shell.RunAsync(PeersScript, "start", Bodies))
            .TrimEnd()
            .Split('\n')
            .Select(line => line.Split('\t'))
            .ToDictionary(fields => fields[0]);
        var pattern = name.Split('-')[0] switch
        {
            "wordpress" => "id=\"comment-\\d+\"",
            "fossil" => "id=.forum\\d+",
            _ => "id=\"journal-\\d+-notes\"",
        };
        return new Target(_peers[name][1], _peers[name][2], pattern, comments);
    }

    public async Task StopPeersAsync()
    {
        if (_peers is not null)
        {
            _peers = null;
            await Shell.RunAsync(PeersScript, "stop");
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var installation in _installations.Values)
        {
            await installation.DisposeAsync();
        }

        await StopPeersAsync();
    }

    private async Task<Installation> StartAsync(string name, (string, int)[] plan)
    {
        if (_installations.TryGetValue(name, out var running))
        {
            return running;
        }

        var app = _installations[name] = new Installation(name, FirstPort + _installations.Count, postgres);
        if (!reuse || name == "scratch"
            || !await app.InScopeAsync("plain", (_, db) => db.Set<Comments.Core.LogHead>().AnyAsync()))
        {
            await Console.Error.WriteLineAsync($"Seeding the {name} database");
            await app.InScopeAsync(null, (_, db) => db.Database.EnsureDeletedAsync());
            await app.InScopeAsync(null, (_, db) => new Seed(db).WriteAsync(plan));
        }

        await app.InScopeAsync(null, async (services, _) =>
        {
            // The app would do this by itself, while it is being measured.
            await (plan == Seed.Small ? Task.CompletedTask : services.GetRequiredService<SearchIndex>().BuildAsync(default));
            return true;
        });
        await app.RestartAsync();

        // Until the JIT compiler has finished with the page.
        await (await app.SignInAsync("plain")).Record("", 75).LoadAsync(connections: 2, seconds: 60);
        return app;
    }
}

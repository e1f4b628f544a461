using System.Diagnostics;

namespace Grc.Web.Tests.Faults;

/// <summary>A PostgreSQL server of the test's own, in a temporary folder, with no database yet.</summary>
internal sealed class LoopbackPostgres : IDisposable
{
    // Below the range that outgoing connections use, and each server takes the next, so that nobody takes a port while
    // its server is stopped.
    private const int FirstPort = 5140;
    private const int Ports = 10;

    private static readonly string? Tools = FindTools();
    private static int _portsTaken;

    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"grc-postgres-{Guid.NewGuid():N}");
    private readonly int _port;

    public LoopbackPostgres()
    {
        Needs.Installed(Tools is not null, "Install PostgreSQL, and put the folder with initdb on PATH.");
        Require(Run("initdb", "--no-sync", "-U", "grc", "-A", "trust", "-E", "UTF8", "--locale=C"));
        string? failure;
        var tries = 0;
        do
        {
            _port = FirstPort + (Interlocked.Increment(ref _portsTaken) % Ports);
            failure = TryStart();
        }
        while (failure is not null && ++tries < Ports);
        Require(failure);
    }

    public string Connection => $"Host=127.0.0.1;Port={_port};Username=grc;Database=grc;Timeout=120;Command Timeout=120";

    public void Start() => Require(TryStart());

    /// <summary>"fast" ends its connections in good order, and "immediate" is a crash.</summary>
    public void Stop(string mode) => Require(Run("pg_ctl", "stop", "-w", "-t", "300", "-m", mode));

    public void Dispose()
    {
        Run("pg_ctl", "stop", "-w", "-m", "immediate");
        Directory.Delete(_folder, recursive: true);
    }

    private static void Require(string? noFailure) => Assert.True(noFailure is null, noFailure);

    private static string? FindTools()
    {
        const string Debian = "/usr/lib/postgresql";
        var versions = Directory.Exists(Debian) ? Directory.GetDirectories(Debian) : [];
        return (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Concat(versions.OrderDescending().Select(version => Path.Combine(version, "bin")))
            .FirstOrDefault(folder => Needs.IsThere(Path.Combine(folder, "initdb")));
    }

    // Only processes are killed here, so what the operating system holds is as good as on disk.
    private string? TryStart() => Run(
        "pg_ctl", "start", "-w", "-t", "300", "-l", Path.Combine(_folder, "server.log"), "-o",
        $"-h 127.0.0.1 -p {_port} -k '' -c fsync=off");

    /// <summary>Null, or what the tool said when it failed.</summary>
    private string? Run(string tool, params string[] arguments)
    {
        // PostgreSQL refuses to run as root.
        string[] line = [.. Environment.IsPrivilegedProcess ? ["runuser", "-u", "postgres", "--"] : Array.Empty<string>(),
            Path.Combine(Tools!, tool), "-D", _folder, .. arguments];
        using var process = Process.Start(new ProcessStartInfo(line[0], line[1..])
        {
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.WaitForExit();
        return process.ExitCode == 0 ? null : $"{tool} failed: {process.StandardError.ReadToEnd()}";
    }
}

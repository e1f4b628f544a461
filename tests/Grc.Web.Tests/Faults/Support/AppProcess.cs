using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Grc.Web.Tests.Faults;

/// <summary>The app serving on a free loopback port, in a process of its own.</summary>
internal sealed partial class AppProcess : IDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _lines = new();

    public AppProcess(IEnumerable<KeyValuePair<string, string?>> settings)
    {
        _process = Process.Start(AppCommands.StartInfo(settings))!;
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>
    /// Null unless it is listening, so that nothing is sent to a port that may by now be somebody else's.
    /// </summary>
    public Uri? Address { get; private set; }

    public string Output => string.Join('\n', _lines);

    public async Task<AppProcess> ListeningAsync()
    {
        Address = new(Listening().Match(await LineWithAsync("Now listening on")).Value);
        return this;
    }

    public async Task<string> LineWithAsync(string text)
    {
        await Patience.UntilAsync(() => _process.HasExited || _lines.Any(line => line.Contains(text)), () => Output);
        if (_process.HasExited)
        {
            await ExitCodeAsync();
        }

        return _lines.FirstOrDefault(line => line.Contains(text))
            ?? throw new InvalidOperationException($"The app ended:\n{Output}");
    }

    /// <summary>SIGKILL.</summary>
    public void Kill()
    {
        Address = null;
        _process.Kill();
        _process.WaitForExit();
    }

    /// <summary>SIGTERM, as a service manager sends it.</summary>
    public void AskToStop()
    {
        Skip.If(OperatingSystem.IsWindows(), "This needs signals.");
        Address = null;
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {_process.Id}"]);
        signal.WaitForExit();
    }

    public async Task<int> ExitCodeAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience.Limit);
        return _process.ExitCode;
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null)
        {
            _lines.Enqueue(line.Data);
        }
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Listening();
}

using System.Diagnostics;
using System.Text;
using Grc.Web.Setup;

namespace Grc.Web.Testing;

/// <summary>Runs the app's commands as an operator does, from their arguments to their exit code and output.</summary>
internal static class AppCommands
{
    private static readonly Redirectable Output = new(Console.Out), Error = new(Console.Error);

    static AppCommands()
    {
        Console.SetOut(Output);
        Console.SetError(Error);
    }

    /// <summary>In this process, which spares each command the seconds that it takes to compile the app.</summary>
    public static async Task<(int ExitCode, string Output, string Error)> RunAsync(
        Dictionary<string, string?> settings, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        (Output.Target.Value, Error.Target.Value) = (output, error);
        var exitCode = await CommandLine.RunAsync(
            [.. arguments, .. settings.Where(setting => setting.Value is not null).Select(
                setting => $"--{setting.Key}={setting.Value}")]);
        return (exitCode, output.ToString(), error.ToString());
    }

    /// <summary>In a process of its own, with the settings in its environment.</summary>
    public static async Task<(int ExitCode, string Output, string Error)> RunAsProcessAsync(
        IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
    {
        using var process = Process.Start(StartInfo(settings, arguments))!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await error);
    }

    public static ProcessStartInfo StartInfo(IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in settings)
        {
            start.Environment[name.Replace(":", "__")] = value;
        }

        return start;
    }

    /// <summary>The console is the whole process's, so this tells apart the commands that run at once.</summary>
    private sealed class Redirectable(TextWriter usual) : TextWriter
    {
        public AsyncLocal<TextWriter?> Target { get; } = new();

        public override Encoding Encoding => usual.Encoding;

        public override void Write(char value) => (Target.Value ?? usual).Write(value);

        public override void Write(string? value) => (Target.Value ?? usual).Write(value);
    }
}

using System.CommandLine;
using Grc.Web.Discussion;
using Grc.Web.Import;
using Grc.Web.Operations;
using Grc.Web.Operations.Copying;
using Grc.Web.Tokens;

namespace Grc.Web.Setup;

/// <summary>Serves the app, or runs the command that the arguments name.</summary>
internal static class CommandLine
{
    // The second is passed by `dotnet ef`.
    private static readonly string[] HostSettings = ["environment", "applicationName"];

    public static Task<int> RunAsync(string[] args)
    {
        var (settings, rest) = SplitSettings(args);
        if (rest.All(arg => arg.StartsWith("--", StringComparison.Ordinal) && arg.Contains('=')))
        {
            return Startup.Runner(args).ServeAsync(Startup.UsePipeline);
        }

        var app = Startup.Runner(settings);
        var root = new RootCommand(
            "Threaded discussion for governance, risk and compliance work. With no command, serves the app.")
        {
            ImportCommand.Create(app),
            CreateTenantCommand.Create(app),
            ResetPasswordCommand.Create(app),
            CreateTokenCommand.Create(app),
            VerifyCommand.Create(app),
            RedactCommand.Create(app),
            BackupCommand.Create(app),
            CopyDatabaseCommand.Create(app),
            EndSignInsCommand.Create(app),
            DiscardSecretsCommand.Create(app),
            MigrateCommand.Create(app),
        };
        return root.Parse(rest).InvokeAsync();
    }

    private static bool IsMeantAsSetting(string name) =>
        name.Contains(':') || name.Contains("__") || KnownSettings.Names.Resembles(name)
        || HostSettings.Contains(name, StringComparer.OrdinalIgnoreCase);

    // Settings are told from a command's own flags by name, so that a mistyped flag is still an error.
    private static (string[] Settings, string[] Others) SplitSettings(string[] args)
    {
        List<string> settings = [], others = [];
        for (var i = 0; i < args.Length; i++)
        {
            var name = args[i].StartsWith("--", StringComparison.Ordinal) ? args[i][2..].Split('=')[0] : "";
            if (!IsMeantAsSetting(name))
            {
                others.Add(args[i]);
                continue;
            }

            settings.Add(args[i]);
            if (!args[i].Contains('=') && i + 1 < args.Length)
            {
                settings.Add(args[++i]);
            }
        }

        return ([.. settings], [.. others]);
    }
}

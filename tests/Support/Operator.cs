using System.Diagnostics;

namespace Grc.Web.Testing;

/// <summary>What whoever runs the installation does beside the app, on the app's own database.</summary>
internal static class Operator
{
    /// <summary>In another process, because closing a file drops every lock that this one's SQLite holds on it.</summary>
    public static string[] FilesHolding(this GrcApp app, string text)
    {
        using var grep = Process.Start(
            new ProcessStartInfo("grep", ["-rlaF", "--", text, app.Settings["DataDirectory"]!]) { RedirectStandardOutput = true })!;
        return grep.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>A second instance with the same settings. Disposing of either one removes the database.</summary>
    public static GrcApp NewInstance(this GrcApp app)
    {
        var instance = new GrcApp();
        foreach (var (name, value) in app.Settings)
        {
            instance.Settings[name] = value;
        }

        return instance;
    }
}

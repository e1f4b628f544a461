using System.Reflection;
using Grc.Web.Hosting;
using Microsoft.Extensions.Configuration.CommandLine;

namespace Grc.Web.Commands;

/// <summary>
/// Refuses a setting that nothing would read. Settings files and the command line are the app's alone, so every name in
/// them must be known. The environment is shared with other programs, so a name there must also look meant for the app.
/// </summary>
internal sealed class UnknownSettingsCheck(SettingNames known)
{
    /// <summary>Shorter variables in one case, such as <c>URL</c>, are too easily another program's.</summary>
    private const int ShortestDistinctiveName = 8;

    /// <summary>The settings and whole sections that .NET and ASP.NET Core read.</summary>
    private static readonly HashSet<string> FrameworkRoots = new(
        [
            "Logging", "Metrics", "Kestrel", "Authentication", "AllowedHosts", "hostBuilder", "https_port",
            "ForwardedHeaders_Enabled", "servicesStartConcurrently", "servicesStopConcurrently", "$schema",
            .. typeof(WebHostDefaults).GetFields(BindingFlags.Public | BindingFlags.Static).Select(key => $"{key.GetValue(null)}"),
        ],
        StringComparer.OrdinalIgnoreCase);

    public void Run(IConfigurationRoot configuration)
    {
        var problems = configuration.Providers
            .SelectMany(provider => KeysOf(provider, null).Where(key => !IsRead(provider, key)), (provider, key) => (provider, key))
            .Where(found => IsAppOnly(found.provider) || LooksMeantForUs(found.key))
            // The host reads the command line and some variables twice.
            .DistinctBy(found => found.key, StringComparer.OrdinalIgnoreCase)
            .Select(found => Describe(found.provider, found.key))
            .ToList();
        if (problems.Count > 0)
        {
            throw new CommandFailedException(string.Join(Environment.NewLine, problems));
        }
    }

    private static bool IsAppOnly(IConfigurationProvider provider) =>
        provider is FileConfigurationProvider or CommandLineConfigurationProvider;

    private static string RootOf(string key) => key.Split(':')[0];

    private static IEnumerable<string> KeysOf(IConfigurationProvider provider, string? parent) =>
        provider.GetChildKeys([], parent).Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(child => parent is null ? child : ConfigurationPath.Combine(parent, child))
            .SelectMany(key => provider.TryGet(key, out _) ? KeysOf(provider, key).Prepend(key) : KeysOf(provider, key));

    private bool IsRead(IConfigurationProvider provider, string key) =>
        known.Contains(key)
        || FrameworkRoots.Contains(RootOf(key))
        || key.StartsWith("OTEL_", StringComparison.OrdinalIgnoreCase)
        // An empty section in a file.
        || (known.HasSection(key) && provider.TryGet(key, out var value) && string.IsNullOrEmpty(value));

    private bool LooksMeantForUs(string key)
    {
        if (key.Contains(':'))
        {
            // Hosting platforms put every database's connection string in this section.
            var isShared = RootOf(key).Equals("ConnectionStrings", StringComparison.OrdinalIgnoreCase);
            return known.Resembles(key) || (known.HasSection(RootOf(key)) && !isShared);
        }

        // Such as SECRET_KEY or DATABASE_PROVIDER, as other programs write their names.
        var isInOneCase = !key.Any(char.IsLower) || !key.Any(char.IsUpper);
        return known.Resembles(key) && !(isInOneCase && (key.Contains('_') || key.Length < ShortestDistinctiveName));
    }

    // Never the value, which may be a secret.
    private string Describe(IConfigurationProvider provider, string key)
    {
        var nearest = known.NearestTo(key.Replace("__", ":"));
        var variable = nearest.Contains(':') ? $" ({nearest.Replace(":", "__")})" : "";
        return provider switch
        {
            FileConfigurationProvider file => $"{key} in {file.Source.Path} is not a setting. The nearest is {nearest}.",
            CommandLineConfigurationProvider => $"--{key} is not a setting. The nearest is --{nearest}.",
            _ => $"{key.Replace(":", "__")} in the environment is not a setting. The nearest is {nearest}{variable}.",
        };
    }
}

using System.Reflection;

namespace Grc.Web.Commands;

/// <summary>The names of the app's settings, and which of them some other name is nearest to.</summary>
internal sealed class SettingNames(IEnumerable<string> names)
{
    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;
    private const int MaxTypos = 3;

    private readonly string[] _names = [.. names];

    /// <summary>The names that the configuration binder reads into an options class.</summary>
    public static IEnumerable<string> Of<TOptions>(string? section = null) => Of(typeof(TOptions), section);

    /// <summary>True also for an item of a list, such as <c>TrustedProxies:0</c>.</summary>
    public bool Contains(string key) => _names.Contains(
        ConfigurationPath.GetSectionKey(key).All(char.IsAsciiDigit) ? ConfigurationPath.GetParentPath(key) : key,
        StringComparer.OrdinalIgnoreCase);

    public bool HasSection(string section) => _names.Any(name => name.StartsWith($"{section}:", IgnoreCase));

    /// <summary>Whether it is a setting's name but for a few letters, and fewer in a short name.</summary>
    public bool Resembles(string key) => _names.Any(name =>
        key.StartsWith(name[..1], IgnoreCase) && Distance(key, name) <= Math.Min(MaxTypos, name.Length / 4));

    /// <summary>First a name that it is the end or the start of. Then missing letters count less than wrong ones.</summary>
    public string NearestTo(string key) =>
        Array.Find(_names, name => name.EndsWith($":{key}", IgnoreCase))
        ?? _names.OrderBy(name => !name.StartsWith(key, IgnoreCase))
            .ThenBy(name => Distance(key, name) - (0.75 * Math.Abs(key.Length - name.Length))).First();

    private static IEnumerable<string> Of(Type options, string? section)
    {
        foreach (var property in options.GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            var name = section is null ? property.Name : ConfigurationPath.Combine(section, property.Name);
            if (property.PropertyType.Assembly == options.Assembly && property.PropertyType.IsClass)
            {
                foreach (var nested in Of(property.PropertyType, name))
                {
                    yield return nested;
                }
            }
            else if (property.SetMethod is { IsPublic: true })
            {
                yield return name;
            }
        }
    }

    /// <summary>The edit distance without regard to case, in which two swapped letters count once.</summary>
    private static int Distance(string one, string other)
    {
        var (a, b) = (one.ToUpperInvariant(), other.ToUpperInvariant());
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}

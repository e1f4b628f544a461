using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using NUglify;
using NUglify.JavaScript;

/// <summary>
/// Writes one script and one style sheet. The modules end up in one scope, so their top-level names must differ, and an import
/// cannot rename.
/// </summary>
public sealed class Bundle : Microsoft.Build.Utilities.Task
{
    private static readonly Regex Import = new Regex("^import (?:\\{[^}]*\\} from )?\"(?<path>[^\"]+)\";", RegexOptions.Multiline);
    private static readonly Regex Export = new Regex("^export ", RegexOptions.Multiline);
    private static readonly Regex Declaration =
        new Regex(@"^(?:async function|function|class|const|let) (?<name>\w+)", RegexOptions.Multiline);

    /// <summary>The module that imports the others.</summary>
    [Required]
    public string Entry { get; set; }

    /// <summary>In the order in which they apply.</summary>
    [Required]
    public string[] Styles { get; set; }

    /// <summary>The path of both results, without an ending.</summary>
    [Required]
    public string Output { get; set; }

    public override bool Execute()
    {
        var script = Join(Entry, new HashSet<string>());
        foreach (var same in Declaration.Matches(script).Cast<Match>().GroupBy(match => match.Groups["name"].Value))
        {
            if (same.Count() > 1)
            {
                Log.LogError("Two scripts declare '{0}' at their top level. Rename one.", same.Key);
            }
        }

        // Inside a function, the top-level names are shortened too. JS1013 judges regular expressions by .NET's syntax.
        var minified = Uglify.Js("(() => {" + script + "})();", new CodeSettings { IgnoreErrorList = "JS1013" });
        foreach (var error in minified.Errors)
        {
            Log.LogError("{0}: {1}", Entry, error);
        }

        if (Log.HasLoggedErrors)
        {
            return false;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Output));
        File.WriteAllText(Output + ".js", minified.Code);

        // NUglify cannot parse nested CSS, so styles only lose their indentation and their one-line comments.
        var lines = Styles.SelectMany(File.ReadLines).Select(line => line.Trim());
        File.WriteAllLines(Output + ".css", lines.Where(line => line != "" && !(line.StartsWith("/*") && line.EndsWith("*/"))));
        return true;
    }

    /// <summary>A module's text, after that of the modules which it imports and which are not in the script yet.</summary>
    private static string Join(string path, HashSet<string> joined)
    {
        if (!joined.Add(Path.GetFullPath(path)))
        {
            return "";
        }

        var text = Export.Replace(File.ReadAllText(path), "");
        return Import.Replace(text, import => Join(Path.Combine(Path.GetDirectoryName(path), import.Groups["path"].Value), joined));
    }
}

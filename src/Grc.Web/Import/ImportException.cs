namespace Grc.Web.Import;

/// <summary>The file cannot be imported. Each problem is a sentence for the person who chose the file.</summary>
internal sealed class ImportException(params IReadOnlyList<string> problems) : Exception(string.Join('\n', problems))
{
    public IReadOnlyList<string> Problems { get; } = problems;

    /// <summary>The command's flags that can settle it. In the browser, their fields stand under the message.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];
}

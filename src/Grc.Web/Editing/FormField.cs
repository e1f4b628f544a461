namespace Grc.Web.Editing;

/// <summary>A labelled text box, which <c>_FormField</c> shows with what was typed and what is wrong with it.</summary>
/// <param name="Name">Its name in the post, and its element's id.</param>
/// <param name="Label">What it is called.</param>
/// <param name="Value">What it holds until something else has been posted.</param>
internal sealed record FormField(string Name, string Label, string? Value = null)
{
    public string? Hint { get; init; }

    public string Type { get; init; } = "text";

    public string? Autocomplete { get; init; }

    public bool IsOptional { get; init; }

    public bool IsMultiline { get; init; }

    public int Rows { get; init; } = 10;

    /// <summary>Gives way to a field that has a problem.</summary>
    public bool HasFocus { get; init; }
}

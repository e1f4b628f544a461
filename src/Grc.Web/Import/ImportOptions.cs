namespace Grc.Web.Import;

/// <summary>What becomes of a row that has text but no id.</summary>
internal enum WithoutId { MakeUp, Join, Skip }

/// <summary>
/// Choices that override the guesses; null leaves one to the guess. A column is given by its heading or its letter,
/// or as <see cref="None"/>.
/// </summary>
internal record ImportOptions
{
    public const string None = "none";

    public string? Encoding { get; init; }
    public string? Delimiter { get; init; }

    /// <summary>Several are read as one library.</summary>
    public string[]? Sheet { get; init; }

    /// <summary>The row with the headings as a spreadsheet numbers it, or 0 when there is none.</summary>
    public int? HeaderRow { get; init; }

    public string? IdColumn { get; init; }
    public string? TitleColumn { get; init; }
    public string? DescriptionColumn { get; init; }
    public string[]? MoreTextColumn { get; init; }
    public string? StatementColumn { get; init; }
    public string? GuidanceColumn { get; init; }
    public string? WithdrawnColumn { get; init; }
    public string? ParentColumn { get; init; }
    public string? DepthColumn { get; init; }

    /// <summary>Outermost first. Each is one column, or those of the id, name and text as "A+B" or "A+B+C".</summary>
    public IReadOnlyList<string>? GroupColumns { get; init; }

    public WithoutId? WithoutId { get; init; }

    /// <summary>Leaves 1.2 beside 1 instead of under it.</summary>
    public bool Flat { get; init; }
}

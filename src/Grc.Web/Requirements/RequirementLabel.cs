using System.Globalization;
using System.Linq.Expressions;

namespace Grc.Web.Requirements;

/// <summary>A requirement without its long texts: enough for a row or a link.</summary>
internal sealed record RequirementLabel(
    long Id, long LibraryId, string CustomId, string Title, string DescriptionStart, bool IsWithdrawn, bool IsRestricted)
{
    private const int CaptionLength = 140;

    public static Expression<Func<Requirement, RequirementLabel>> Projection { get; } = requirement => new RequirementLabel(
        requirement.Id,
        requirement.LibraryId,
        requirement.CustomId,
        requirement.Title,
        requirement.Title == "" ? requirement.Description.Substring(0, 2 * CaptionLength) : "",
        requirement.IsWithdrawn,
        requirement.RestrictedAt != null);

    /// <summary>Its title or, when it has none, the start of its description.</summary>
    public string Caption => Title != "" ? Title
        : new StringInfo(DescriptionStart) is { LengthInTextElements: > CaptionLength } text
            ? $"{WithoutBrokenWord(text.SubstringByTextElements(0, CaptionLength))}…"
            : DescriptionStart;

    /// <summary>How lists, exports and the log name it.</summary>
    public string Text => $"{CustomId} {Caption}";

    public static RequirementLabel Of(Requirement row) => new(
        row.Id, row.LibraryId, row.CustomId, row.Title,
        row.Description[..Math.Min(row.Description.Length, 2 * CaptionLength)],
        row.IsWithdrawn, row.RestrictedAt is not null);

    // Some scripts have no spaces to cut at.
    private static string WithoutBrokenWord(string text) =>
        text.LastIndexOf(' ') is var space and > CaptionLength / 2 ? text[..space].TrimEnd(',', ';', ':') : text;
}

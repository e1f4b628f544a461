using System.Globalization;
using System.Linq.Expressions;

namespace Grc.Web.Requirements;

/// <summary>A requirement without its long texts: enough for a row or a link.</summary>
internal sealed record RequirementLabel(
    long Id, long LibraryId, string CustomId, string Title, string Opening, bool IsWithdrawn, bool IsRestricted)
{
    private const int OpeningLength = 140;

    public static Expression<Func<Requirement, RequirementLabel>> Projection { get; } = requirement => new RequirementLabel(
        requirement.Id,
        requirement.LibraryId,
        requirement.CustomId,
        requirement.Title,
        requirement.Title == "" ? requirement.Description.Substring(0, 2 * OpeningLength) : "",
        requirement.IsWithdrawn,
        requirement.RestrictedAt != null);

    /// <summary>Its title or, when it has none, the start of its description.</summary>
    public string Caption => Title != "" ? Title
        : new StringInfo(Opening) is { LengthInTextElements: > OpeningLength } text
            ? $"{WithoutBrokenWord(text.SubstringByTextElements(0, OpeningLength))}…"
            : Opening;

    /// <summary>How lists, exports and the log name it.</summary>
    public string Text => $"{CustomId} {Caption}";

    public static RequirementLabel Of(Requirement row) => new(
        row.Id, row.LibraryId, row.CustomId, row.Title,
        row.Description[..Math.Min(row.Description.Length, 2 * OpeningLength)],
        row.IsWithdrawn, row.RestrictedAt is not null);

    // Some scripts have no spaces to cut at.
    private static string WithoutBrokenWord(string text) =>
        text.LastIndexOf(' ') is var space and > OpeningLength / 2 ? text[..space].TrimEnd(',', ';', ':') : text;
}

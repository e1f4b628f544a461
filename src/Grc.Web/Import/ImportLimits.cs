using Grc.Web.Requirements;

namespace Grc.Web.Import;

internal static class ImportLimits
{
    public const int FileBytes = 50 * 1024 * 1024;
    public const int UnpackedBytes = 250 * 1024 * 1024;
    public const int Requirements = 50_000;
    public const int Levels = Requirement.MaxLevels;
    public const int IdLength = Requirement.MaxCustomIdLength;
    public const int TitleLength = Requirement.MaxTitleLength;

    /// <summary>Twice the requirements, since headings and rows without an id are not counted as such.</summary>
    public const int Rows = 2 * Requirements;

    /// <summary>Columns further right are not read.</summary>
    public const int Columns = 256;

    public const string Accepted = "Import reads OSCAL catalogs (JSON, YAML or XML), CSV, XLSX and XLS.";

    public static ImportException FileTooLarge() => new("The file is too large: the limit is 50 MB.");

    public static ImportException UnpackedTooLarge() => new("The file is too large: it unpacks to more than 250 MB.");

    public static ImportException TooManyRequirements() =>
        new("The file has more than 50,000 requirements, which is the limit. Split it into several libraries.");
}

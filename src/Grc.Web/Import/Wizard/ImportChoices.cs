namespace Grc.Web.Import.Wizard;

/// <summary>The options as the columns form puts them in the address.</summary>
internal sealed record ImportChoices : ImportOptions
{
    /// <summary>The <see cref="Source"/> that the form was showing when its columns were chosen.</summary>
    public string? Seen { get; init; }

    public string[]? GroupId { get; init; }

    public string[]? GroupName { get; init; }

    public string[]? GroupText { get; init; }

    public string Source => $"{string.Join('/', Sheet ?? [])}|{Encoding}|{Delimiter}|{HeaderRow}";

    /// <summary>Columns chosen for one sheet, or one way of reading it, mean nothing for another.</summary>
    public bool SourceHasChanged => Seen is not null && Seen != Source;

    public ImportOptions ToOptions() => SourceHasChanged
        ? new() { Sheet = Sheet, Encoding = Encoding, Delimiter = Delimiter, HeaderRow = HeaderRow }
        : this with { GroupColumns = Groups?.ToList() };

    private IEnumerable<string>? Groups =>
        GroupId?.Zip(GroupName ?? [])
            .Select((group, level) => $"{group.First}+{group.Second}+{GroupText?.ElementAtOrDefault(level)}");
}

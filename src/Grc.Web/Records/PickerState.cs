namespace Grc.Web.Records;

/// <summary>Where somebody is in the link picker, so that a change brings them back to the same place.</summary>
/// <param name="Library">The library shown.</param>
/// <param name="Under">The requirement whose branch alone is shown.</param>
/// <param name="Q">The search.</param>
/// <param name="Page">The page of branches or search results.</param>
/// <param name="At">The requirement last changed.</param>
/// <param name="Beneath">Whether a change includes the requirement's descendants.</param>
internal sealed record PickerState(long? Library, long? Under, string? Q, int Page, long? At, bool Beneath = true)
{
    public QueryString ToQuery() => QueryString.Create(new Dictionary<string, string?>
    {
        ["library"] = $"{Library}",
        ["under"] = $"{Under}",
        ["q"] = Q,
        ["page"] = Page > 1 ? $"{Page}" : null,
        ["at"] = $"{At}",
        ["beneath"] = Beneath ? null : "false",
    }.Where(pair => !string.IsNullOrEmpty(pair.Value)));
}

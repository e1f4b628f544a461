namespace Grc.Web.Records;

internal sealed record RecordFilter(string? Search, RecordKind? Kind, bool Archived)
{
    public IQueryable<Record> Apply(IQueryable<Record> records)
    {
        records = Archived
            ? records.Where(record => record.ArchivedAt != null)
            : records.Where(record => record.ArchivedAt == null);
        if (Kind is not null)
        {
            records = records.Where(record => record.Kind == Kind);
        }

        return Searching.Terms(Search)
            .Aggregate(records, (found, word) => found.Where(record => record.SearchText.Contains(word)));
    }
}

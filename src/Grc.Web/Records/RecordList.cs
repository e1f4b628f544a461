using Comments;

namespace Grc.Web.Records;

/// <summary>A page of records, oldest first, with the state of their discussions.</summary>
internal sealed record RecordList(
    List<RecordHeader> Records, Paging Paging, IReadOnlyDictionary<long, CommentSummary> Threads)
{
    public static async Task<RecordList> LoadAsync(
        IQueryable<Record> records, int pageSize, int pageNumber, Discussions discussions,
        CancellationToken cancellationToken)
    {
        var paging = new Paging(await records.CountAsync(cancellationToken), pageSize, pageNumber);
        var page = await paging.Cut(records.OrderBy(record => record.Id)).Select(RecordHeader.Projection)
            .ToListAsync(cancellationToken);
        var threads = await discussions.SummarizeAsync(
            RecordComments.Key, page.ConvertAll(record => record.Id), cancellationToken);
        return new(page, paging, threads);
    }
}

using Comments;
using Grc.Web.Data;
using Grc.Web.Layout;

namespace Grc.Web.Records;

/// <summary>A page of records, oldest first, with the state of their discussions.</summary>
internal sealed record RecordList(
    List<RecordHeader> Records, Paging Paging, Dictionary<long, OpenThreads> Threads)
{
    public static async Task<RecordList> LoadAsync(
        GrcDb db, IQueryable<Record> records, int pageSize, int pageNumber, Discussions discussions,
        CancellationToken cancellationToken)
    {
        var paging = new Paging(await records.CountAsync(cancellationToken), pageSize, pageNumber);
        var page = await paging.Cut(records.OrderBy(record => record.Id)).Select(RecordHeader.Projection)
            .ToListAsync(cancellationToken);
        var threads = await discussions.SummarizeRecordsAsync(db, page.ConvertAll(record => record.Id), cancellationToken);
        return new(page, paging, threads);
    }
}

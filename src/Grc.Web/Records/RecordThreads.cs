using Comments;
using Grc.Web.Data;
using Grc.Web.Layout;
using Grc.Web.Requirements;

namespace Grc.Web.Records;

internal static class RecordThreads
{
    /// <summary>A record's threads and those of its requirements, as far as the current user may see each.</summary>
    public static async Task<Dictionary<long, OpenThreads>> SummarizeRecordsAsync(
        this Discussions discussions, GrcDb db, List<long> recordIds, CancellationToken cancellationToken)
    {
        var links = db.RecordLinks.Where(link => recordIds.Contains(link.RecordId));
        var own = await discussions.SummarizeAsync(RecordComments.Key, recordIds, cancellationToken);
        var theirs = await discussions.SummarizeAsync(
            RequirementComments.Key, links.Select(link => link.RequirementId), cancellationToken);
        var discussed = theirs.Keys.ToList();
        var withThreads = discussed.Count == 0 ? [] : await links.AsNoTracking()
            .Where(link => EF.Parameter(discussed).Contains(link.RequirementId)).ToListAsync(cancellationToken);
        var linked = withThreads.ToLookup(link => link.RecordId, link => theirs[link.RequirementId]);
        return recordIds.ToDictionary(id => id, id => new OpenThreads(own.OpenOn(id), "")
        {
            OnRequirements = linked[id].Sum(threads => threads.OpenThreads),
            LastActivityAt = linked[id].Append(own.GetValueOrDefault(id)).Max(threads => threads?.LastActivityAt),
        });
    }
}

using Comments.Core;
using Microsoft.Extensions.Logging;

namespace Comments.Files;

/// <summary>Removes stored files that no comment has claimed.</summary>
internal sealed partial class DiscardFiles(
    CommentTables tables, WriteQueue queue, TimeProvider clock, ILogger<DiscardFiles> logger) : IJob
{
    /// <summary>Far longer than any post takes once its files have arrived.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromHours(1);

    private IQueryable<StoredFile> Unclaimed => tables.InEveryTenant<StoredFile>().Where(file => file.CommentId == null);

    /// <summary>Removes the files of a post that has just ended, unless its comment was saved.</summary>
    public Task UnclaimedAsync(List<long> ids) =>
        ids.Count == 0 ? Task.CompletedTask : DiscardAsync(Unclaimed.Where(file => ids.Contains(file.Id)));

    /// <summary>Removes the files, of any tenant, that a crash or a database outage left behind.</summary>
    public Task RunAsync(CancellationToken stopping)
    {
        var before = clock.Now() - Patience;
        return DiscardAsync(Unclaimed.Where(file => file.StoredAt < before));
    }

    private async Task DiscardAsync(IQueryable<StoredFile> files)
    {
        try
        {
            foreach (var id in await files.Select(file => file.Id).ToListAsync())
            {
                // This waits for a commit that is still under way, and then finds its file claimed.
                var file = Unclaimed.Where(one => one.Id == id);
                await WriteAsync(() => file.ExecuteUpdateAsync(set => set.SetProperty(one => one.IsDiscarded, true)));
                var discarded = file.Where(one => one.IsDiscarded);
                await WriteAsync(() => tables.InEveryTenant<FilePart>()
                    .Where(part => part.FileId == id && discarded.Any()).ExecuteDeleteAsync());
                await WriteAsync(() => discarded.ExecuteDeleteAsync());
            }
        }
        catch (Exception failure) when (Drivers.FailureBehind(failure) is not null)
        {
            LogLeft(failure.Message);
        }
    }

    private Task<int> WriteAsync(Func<Task<int>> write) => queue.RunAsync(tables.Db, write, CancellationToken.None);

    [LoggerMessage(LogLevel.Information, "Files that belong to no comment are left for the next sweep: {Reason}")]
    private partial void LogLeft(string reason);
}

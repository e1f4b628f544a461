using Comments.Core;
using Microsoft.Extensions.Options;

namespace Comments.Export;

/// <summary>Logs an export that is about to be sent, if the host wants that, and finds the head that it prints.</summary>
internal sealed class IssueExport(
    CommentTables tables, Commentables models, CommentAccess access, TenantLock tenantLock, IOptions<CommentOptions> options,
    TimeProvider clock)
{
    /// <summary>An export that cannot be logged is not sent.</summary>
    public Task LogAsync(CommentUser user, ItemKey? item, Facts facts, CancellationToken cancellationToken) =>
        !options.Value.LogsExports ? Task.CompletedTask : tenantLock.RunAsync(
            async head =>
            {
                if (item is var (type, id))
                {
                    await models.Registered(type).KeepKeysAsync([id]);
                }

                return tables.Db.Add(head.Append(LogEvent.Export, item, user.Id, clock.Now(), Audience.Moderators, facts));
            },
            cancellationToken);

    /// <summary>
    /// The last entry that they may see. The tenant's own head would show them whenever something hidden happens.
    /// </summary>
    public async Task<string> HeadForAsync(CommentUser user, CancellationToken cancellationToken)
    {
        var visible = access.WhereVisible(tables.Log, user);
        var last = await LastAsync(
            user.MayAudit() ? visible : visible.Where(entry => entry.Audience == null || entry.Audience == Audience.Readers));
        var aboutNoItem = user.MayAudit()
            ? await LastAsync(tables.Log.Where(entry => entry.CommentableType == "" && entry.CommentableId == 0))
            : null;
        return (aboutNoItem?.Sequence > (last?.Sequence ?? 0) ? aboutNoItem : last)?.Digest ?? LogDigest.BeforeFirst;

        Task<LogEntry?> LastAsync(IQueryable<LogEntry> entries) =>
            entries.AsNoTracking().OrderByDescending(entry => entry.Sequence).FirstOrDefaultAsync(cancellationToken);
    }
}

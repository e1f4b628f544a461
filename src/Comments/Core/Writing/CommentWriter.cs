namespace Comments.Core;

/// <summary>The one way to change a discussion: under the tenant's lock, with the listeners ready.</summary>
internal sealed class CommentWriter(
    CommentTables tables,
    Commentables models,
    TenantLock tenantLock,
    IEnumerable<ICommentListener> listeners,
    TimeProvider clock)
{
    public async Task<T> RunAsync<T>(Intent intent, Func<Writing, Task<T>> work, CancellationToken cancellationToken)
    {
        intent.User.RequireMayWrite();
        List<Func<Change, Task>> reactions = [];
        foreach (var listener in listeners)
        {
            if (await listener.PrepareAsync(intent, cancellationToken) is { } reaction)
            {
                reactions.Add(reaction);
            }
        }

        TamperGuard? guard = null;
        try
        {
            return await tenantLock.RunAsync(
                async head =>
                {
                    var now = clock.Now();
                    guard = await BeginAsync(head, intent, now);
                    var writing = new Writing(tables, head, guard, intent.User, now, reactions);
                    var result = await work(writing);
                    LogTokenUse(head, intent, writing.FirstEntry, now);
                    return result;
                },
                cancellationToken);
        }
        catch (CommentRefusedException) when (guard?.Tampered is { Count: > 0 } tampered)
        {
            // The refusal has rolled back what was found too. The host's pending changes must not be saved with it.
            if (!tables.Db.ChangeTracker.HasChanges())
            {
                await tenantLock.RunAsync(
                    async head => await (await BeginAsync(head, intent, clock.Now())).LoadAsync(tampered), cancellationToken);
            }

            throw;
        }
    }

    private async Task<TamperGuard> BeginAsync(LogHead head, Intent intent, DateTime now)
    {
        await (models.Find(intent.Item.Type)?.KeepKeysAsync([intent.Item.Id]) ?? default);
        return new TamperGuard(tables, head, intent, now);
    }

    private void LogTokenUse(LogHead head, Intent intent, long? firstEntry, DateTime now)
    {
        if (intent.User.Token is { } token && firstEntry is not null)
        {
            tables.Db.Add(head.Append(LogEvent.TokenUsed, intent.Item, intent.User.Id, now, Audience.Moderators, new()
            {
                { Facts.Did, "used a token for a change on {item}" },
                { Facts.Token, token },
                { "first entry", LogDigest.Number(firstEntry)! },
            }));
        }
    }
}

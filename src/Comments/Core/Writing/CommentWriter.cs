using Microsoft.Extensions.DependencyInjection;

namespace Comments.Core;

/// <summary>The one way to change a discussion: under the tenant's lock, with the listeners ready.</summary>
internal sealed class CommentWriter(
    CommentTables tables,
    Commentables models,
    TenantLock tenantLock,
    IServiceProvider services,
    TimeProvider clock)
{
    public async Task<T> RunAsync<T>(Intent intent, Func<Writing, Task<T>> work, CancellationToken cancellationToken)
    {
        intent.User.RequireMayWrite();
        var listeners = services.GetServices<ICommentListener>().ToList();
        foreach (var listener in listeners)
        {
            await listener.PrepareAsync(intent, cancellationToken);
        }

        TamperGuard? guard = null;
        try
        {
            return await tenantLock.RunWithoutSavingAsync(
                async head =>
                {
                    var now = clock.Now();
                    guard = await BeginAsync(head, intent, now);
                    var writing = new Writing(tables, head, guard, intent, now, listeners);
                    var result = await work(writing);
                    LogTokenUse(head, intent, writing.Changes.FirstOrDefault()?.Entry.Sequence, now);
                    await tables.SaveAsync();
                    foreach (var listener in listeners.Where(_ => writing.Changes.Count > 0))
                    {
                        await listener.SavedAsync(intent, writing.Changes);
                    }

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
        if (models.Find(intent.Item.Type) is { } model)
        {
            await model.KeepKeysAsync([intent.Item.Id]);
        }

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

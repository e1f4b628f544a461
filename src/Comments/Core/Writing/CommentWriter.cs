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

        return await tenantLock.RunAsync(
            async head =>
            {
                await (models.Find(intent.Parent.Type)?.KeepKeysAsync([intent.Parent.Id]) ?? default);
                var (before, now) = (head.Sequence, clock.Now());
                var result = await work(new Writing(tables, head, intent.User, now, reactions));
                if (intent.User.Token is { } token && head.Sequence > before)
                {
                    tables.Db.Add(head.Append(LogEvent.TokenUsed, intent.Parent, intent.User.Id, now, Audience.Moderators, new()
                    {
                        { Facts.Did, "used a token for a change on {item}" },
                        { Facts.Token, token },
                        { "first entry", LogDigest.Number(before + 1)! },
                    }));
                }

                return result;
            },
            cancellationToken);
    }
}

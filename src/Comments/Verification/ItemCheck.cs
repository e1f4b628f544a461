using Comments.Core;
using Comments.History;

namespace Comments.Verification;

/// <summary>Compares the host's items as they are today with what the log last said of them.</summary>
internal sealed class ItemCheck(CommentTables tables, Commentables models, CompareItems compare, TenantLock tenantLock)
{
    public async Task<Finding?> FirstAsync(CancellationToken cancellationToken)
    {
        var starts = await tables.StartingStatesAsync(cancellationToken);
        foreach (var model in models.All.Where(model => model.IsVersioned && starts.ContainsKey(model.Type)))
        {
            foreach (var batch in (await compare.AllAsync(model, cancellationToken)).Chunk(CompareItems.BatchSize))
            {
                if (await tenantLock.CheckAndRecheckAsync(() => FirstAsync(model, batch, cancellationToken), cancellationToken)
                    is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }

    /// <summary>The last entry that records a change made outside the app. The finding lists the earlier ones too.</summary>
    public async Task<Finding?> LastRecordedAsync(CancellationToken cancellationToken)
    {
        const int MaxListed = 10;
        var entries = await tables.Log.Where(entry => entry.Event == LogEvent.OutsideChange)
            .OrderByDescending(entry => entry.Sequence).Select(entry => entry.Sequence).ToListAsync(cancellationToken);
        if (entries is not [var last, .. var earlier])
        {
            return null;
        }

        var others = earlier.Count switch
        {
            0 => "",
            1 => $" So does entry {earlier[0]}.",
            <= MaxListed => $" So do entries {string.Join(", ", earlier)}.",
            _ => $" So do entries {string.Join(", ", earlier[..MaxListed])} and {earlier.Count - MaxListed} more.",
        };
        return new(last, $"it records that something had been changed outside the app.{others} Everything else agrees");
    }

    private async Task<Finding?> FirstAsync(Commentable model, long[] batch, CancellationToken cancellationToken)
    {
        try
        {
            return (await compare.RunAsync(model, batch, cancellationToken))
                .Find(item => item.Difference is not null) is { } item
                ? new(
                    item.IsAddedOrRemoved && item.Stored?.Fields is not null ? null : item.Logged?.Sequence,
                    $"{model.Type} {models.KeyText(item.Item)}, “{(item.Logged ?? item.Stored)?.Label}”, {item.Difference}")
                : null;
        }
        catch (Exception failure) when (failure is FormatException or OverflowException or InvalidOperationException
            && failure.InnerException is null)
        {
            // Such as an enum value that the host never wrote.
            return new(null, $"a {model.Type} holds a value that cannot be read: {failure.Message.TrimEnd('.')}");
        }
    }
}

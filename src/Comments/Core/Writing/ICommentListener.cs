namespace Comments.Core;

/// <summary>How a feature takes part in a change without the change knowing of it.</summary>
internal interface ICommentListener
{
    /// <summary>
    /// Runs before the tenant's lock is taken, so this is the place for whatever can be read early, and for refusing.
    /// </summary>
    /// <returns>
    /// What to do for each log entry, inside the transaction, or null. It may run again if the transaction is retried.
    /// </returns>
    Task<Func<Change, Task>?> PrepareAsync(Intent intent, CancellationToken cancellationToken);
}

/// <summary>What somebody is about to do on an item that they may see, and the text that it brings, if any.</summary>
internal sealed record Intent(CommentUser User, ItemKey Item, string Event, string? Body = null)
{
    /// <summary>Where the log stood when the page that answers or closes a thread was drawn, if it said.</summary>
    public long? PageDrawnAt { get; init; }

    /// <summary>The firm that the thread is shared with.</summary>
    public string? Firm { get; init; }

    /// <summary>False for the start of a thread.</summary>
    public bool IsInAThread { get; init; } = true;

    /// <summary>What they should know once it is done.</summary>
    public string? Notice { get; private set; }

    /// <summary>Adds a sentence to the notice, once, as a transaction may run again.</summary>
    public void Tell(string? sentence) =>
        Notice = sentence is null || Notice?.Contains(sentence) == true ? Notice : $"{Notice} {sentence}".TrimStart();
}

/// <summary>A new log entry and its comment as it now stands. Listeners get it in the order of the features.</summary>
internal sealed record Change(LogEntry Entry, Comment Comment)
{
    /// <summary>The people whom it speaks to directly, as an earlier listener has found.</summary>
    public List<string> Addressed { get; } = [];

    /// <summary>For an assignment, who had the thread until then.</summary>
    public string? FormerAssigneeId { get; init; }
}

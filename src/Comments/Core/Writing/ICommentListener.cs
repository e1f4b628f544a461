namespace Comments.Core;

/// <summary>
/// How a feature takes part in a change without the change knowing of it. Register it as transient, so that each change
/// has its own. Listeners run in the order of the features, and their last two steps repeat if the transaction does.
/// </summary>
internal interface ICommentListener
{
    /// <summary>Before the tenant's lock is taken: the place for whatever can be read early, and for refusing.</summary>
    Task PrepareAsync(Intent intent, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>For each log entry, in the transaction. Tracked rows are saved with the change.</summary>
    Task LoggedAsync(Intent intent, Change change) => Task.CompletedTask;

    /// <summary>Once all is saved, still in the transaction. Nothing is saved after this, so write with SQL.</summary>
    Task SavedAsync(Intent intent, IReadOnlyList<Change> changes) => Task.CompletedTask;
}

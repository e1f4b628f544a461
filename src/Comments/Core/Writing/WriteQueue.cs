namespace Comments.Core;

/// <summary>
/// Lines up this process's writers on SQLite, which has one write lock and makes the others sleep on their threads.
/// </summary>
internal sealed class WriteQueue : IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);

    public async Task<T> RunAsync<T>(DbContext db, Func<Task<T>> write, CancellationToken cancellationToken)
    {
        // In its own transaction the host has the write lock already, which those in the queue are waiting for.
        if (!db.IsSqlite() || db.Database.CurrentTransaction is not null)
        {
            return await write();
        }

        await _turn.WaitAsync(cancellationToken);
        try
        {
            return await write();
        }
        finally
        {
            _turn.Release();
            // The next writer is now first in this thread's queue. Let it go before the rest of this request.
            await Task.Yield();
        }
    }

    public void Dispose() => _turn.Dispose();
}

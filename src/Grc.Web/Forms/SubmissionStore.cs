using Grc.Web.Data;

namespace Grc.Web.Forms;

/// <summary>Keeps submissions in the database, since a repeat may reach another instance.</summary>
internal sealed class SubmissionStore(GrcDb db, TimeProvider clock)
{
    // Less than the minute after which most proxies give up.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(45);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan WriteTimeout = TimeSpan.FromSeconds(10);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    private DateTime Cutoff => Now.AddMinutes(-FormSubmission.LifetimeMinutes);

    /// <summary>
    /// The earlier submission, once it has its outcome or has taken too long. Null if there is none, or it was refused.
    /// </summary>
    public async Task<FormSubmission?> WaitForAsync(SubmissionKey key, CancellationToken cancellationToken)
    {
        while (true)
        {
            var cutoff = Cutoff;
            var found = await Row(key).AsNoTracking().SingleOrDefaultAsync(row => row.UpdatedAt >= cutoff, cancellationToken);
            if (found is not { Outcome: null } || Now - found.UpdatedAt > LongestWait)
            {
                return found;
            }

            await Task.Delay(PollInterval, cancellationToken);
        }
    }

    /// <summary>False if another request with the same key came first.</summary>
    public async Task<bool> TryClaimAsync(SubmissionKey key)
    {
        var cutoff = Cutoff;
        await db.Set<FormSubmission>().Where(row => row.UpdatedAt < cutoff).ExecuteDeleteAsync();
        var claim = db.Add(new FormSubmission { Id = key.Id, UpdatedAt = Now });
        try
        {
            await db.SaveChangesAsync();
            return true;
        }
        catch (DbUpdateException)
        {
            if (!await Row(key).AnyAsync())
            {
                throw;
            }

            return false;
        }
        finally
        {
            claim.State = EntityState.Detached;
        }
    }

    /// <summary>Returns false on a database failure, because the action is done and its response must still be sent.</summary>
    public Task<bool> TrySaveAsync(SubmissionKey key, FormOutcome outcome)
    {
        var (encrypted, now) = (key.Encrypt(outcome), Now);
        return db.TryWriteAsync(WriteTimeout, () => Row(key).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.Outcome, encrypted).SetProperty(row => row.UpdatedAt, now)));
    }

    /// <summary>Lets the same form be sent again.</summary>
    public Task ReleaseAsync(SubmissionKey key) => db.TryWriteAsync(WriteTimeout, () => Row(key).ExecuteDeleteAsync());

    private IQueryable<FormSubmission> Row(SubmissionKey key)
    {
        var id = key.Id;
        return db.Set<FormSubmission>().Where(row => row.Id == id);
    }
}

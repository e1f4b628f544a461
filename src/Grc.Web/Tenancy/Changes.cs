using System.Collections;
using Comments;
using Grc.Web.Data;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Tenancy;

/// <summary>
/// Begins every logged change to a tenant's records, requirements, restrictions and members. A new name or a password reset
/// spans all of an account's tenants, so it is logged separately. Whether a membership is confirmed is not logged.
/// </summary>
internal sealed class Changes(GrcDb db, HostLog log, Visitor visitor, ChangeQueue queue)
{
    /// <summary>
    /// Opens a transaction in which the tenant's other writers wait, on all instances, so that what is checked in it
    /// still holds when it commits.
    /// </summary>
    /// <param name="type">The commentable type of what will be changed, if it has one.</param>
    /// <param name="ids">The ids, or a query of the ids, of the existing items that may be changed.</param>
    /// <param name="cancellationToken">Cancels the wait.</param>
    public async Task<LoggedChange> BeginAsync(string? type, IEnumerable<long>? ids, CancellationToken cancellationToken)
    {
        var permit = await queue.WaitAsync(db.TenantId!, cancellationToken);
        IDbContextTransaction? transaction = null;
        try
        {
            transaction = await db.Database.BeginTransactionAsync(cancellationToken);
            await log.BeginChangeAsync(type, ids, cancellationToken);
            return new(permit, transaction, log, type) { Ids = ids, MemberId = visitor.Membership?.MemberId };
        }
        catch
        {
            using (permit)
            {
                if (transaction is not null)
                {
                    await transaction.DisposeAsync();
                }
            }

            throw;
        }
    }
}

/// <summary>Disposing of it before it commits undoes it.</summary>
internal sealed class LoggedChange(IDisposable permit, IDbContextTransaction transaction, HostLog log, string? type)
    : IAsyncDisposable
{
    /// <summary>Who makes it. Null for the operator.</summary>
    public required long? MemberId { get; set; }

    /// <summary>The items that get a new version if they differ from their last.</summary>
    public required IEnumerable? Ids { get; set; }

    /// <summary>Saves the context, and logs what was done to one item or to none.</summary>
    public Task LogAsync(AppEvent appEvent, long? id, params (string Name, object? Value)[] facts)
    {
        var logged = new HostEvent(appEvent.Name, appEvent.Did)
        {
            ActorId = MemberId is { } actor ? CommentUsers.UserIdOf(actor) : null,
            Type = type,
            Id = id,
            AlsoChanged = Ids,
            IsForModerators = appEvent.IsForAdmins,
        };
        foreach (var (name, value) in facts.Where(fact => fact.Value is not null))
        {
            logged.Facts[name] = FormattableString.Invariant($"{value}");
        }

        return log.AppendAsync(logged);
    }

    public async Task CommitAsync(AppEvent appEvent, long? id, params (string Name, object? Value)[] facts)
    {
        await LogAsync(appEvent, id, facts);
        await CommitAsync();
    }

    public Task CommitAsync() => transaction.CommitAsync();

    public async ValueTask DisposeAsync()
    {
        using (permit)
        {
            await transaction.DisposeAsync();
        }
    }
}

/// <summary>An event's name in the log, which never changes, and the phrase that is shown after the actor's name.</summary>
internal sealed record AppEvent(string Name, string Did, bool IsForAdmins = false);

using System.Collections;
using Comments;
using Grc.Web.Data;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Tenancy;

/// <summary>
/// How a tenant's records, requirements, restrictions and members are changed. Only what an account does in all its tenants
/// at once goes another way: a new name or a password reset, which is logged in each, and doubting or confirming a
/// membership, which is not.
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
        var turn = await queue.WaitAsync(db.TenantId!, cancellationToken);
        IDbContextTransaction? transaction = null;
        try
        {
            transaction = await db.Database.BeginTransactionAsync(cancellationToken);
            await log.BeginChangeAsync(type, ids, cancellationToken);
            return new(turn, transaction, log, type) { Ids = ids, MemberId = visitor.Membership?.MemberId };
        }
        catch
        {
            using (turn)
            {
                await (transaction?.DisposeAsync() ?? default);
            }

            throw;
        }
    }
}

/// <summary>Disposing of it before it commits undoes it.</summary>
internal sealed class LoggedChange(IDisposable turn, IDbContextTransaction transaction, HostLog log, string? type)
    : IAsyncDisposable
{
    /// <summary>Who makes it. Null for the operator.</summary>
    public required long? MemberId { get; set; }

    /// <summary>The items that get a new version if they differ from their last.</summary>
    public required IEnumerable? Ids { get; set; }

    /// <summary>Saves the context, and logs what was done to one item or to none.</summary>
    public Task LogAsync(AppEvent what, long? id, params (string Name, object? Value)[] facts)
    {
        var logged = new HostEvent(what.Name, what.Did)
        {
            ActorId = MemberId is { } actor ? CommentUsers.UserIdOf(actor) : null,
            Type = type,
            Id = id,
            AlsoChanged = Ids,
            IsForModerators = what.IsForAdmins,
        };
        foreach (var (name, value) in facts.Where(fact => fact.Value is not null))
        {
            logged.Facts[name] = FormattableString.Invariant($"{value}");
        }

        return log.AppendAsync(logged);
    }

    public async Task CommitAsync(AppEvent what, long? id, params (string Name, object? Value)[] facts)
    {
        await LogAsync(what, id, facts);
        await CommitAsync();
    }

    public Task CommitAsync() => transaction.CommitAsync();

    public async ValueTask DisposeAsync()
    {
        using (turn)
        {
            await transaction.DisposeAsync();
        }
    }
}

/// <summary>A name in the log, which never changes, and the words that follow the name of who did it.</summary>
internal sealed record AppEvent(string Name, string Did, bool IsForAdmins = false);

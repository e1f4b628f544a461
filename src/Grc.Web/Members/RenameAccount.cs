using Comments;
using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>Changes a person's name, and logs that in every tenant that shows it, all or nothing.</summary>
internal sealed class RenameAccount(GrcDb db, HostLog log)
{
    /// <summary>Serialises renaming and joining, so that no tenant's log misses a name.</summary>
    public static Task LockAccountAsync(GrcDb db, string accountId) => db.Users.Where(account => account.Id == accountId)
        .ExecuteUpdateAsync(set => set.SetProperty(account => account.ConcurrencyStamp, Guid.NewGuid().ToString()));

    public async Task RunAsync(string accountId, string name)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await LockAccountAsync(db, accountId);
        var account = db.Users.Where(row => row.Id == accountId);
        var former = await account.Select(row => row.Name).SingleAsync();
        if (former == name)
        {
            return;
        }

        // Locks tenants in a fixed order, to avoid a deadlock.
        var members = await db.Members.IgnoreQueryFilters().AsNoTracking().Where(member => member.AccountId == accountId)
            .OrderBy(member => member.TenantId).ToListAsync();
        foreach (var member in members)
        {
            db.TenantId = member.TenantId;
            await log.BeginChangeAsync(MemberComments.Key, new[] { member.Id });
        }

        await account.ExecuteUpdateAsync(set => set.SetProperty(row => row.Name, name));
        foreach (var member in members)
        {
            db.TenantId = member.TenantId;
            var names = string.Join('\n', (member.FormerNames?.Split('\n') ?? []).Union([former]));
            await db.Members.Where(row => row.Id == member.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.FormerNames, names));
            await db.MarkNamesakesAsync();
            await log.AppendAsync(new("member_renamed", "changed their name")
            {
                ActorId = CommentUsers.UserIdOf(member.Id),
                Type = MemberComments.Key,
                Id = member.Id,
            });
        }

        await transaction.CommitAsync();
        db.TenantId = null;
    }
}

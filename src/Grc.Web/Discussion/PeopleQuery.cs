using System.Linq.Expressions;
using Comments;
using Grc.Web.Data;
using Grc.Web.Members;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

/// <summary>Members as the module knows them. Nearly every page asks by id, so that is compiled once.</summary>
internal sealed class PeopleQuery
{
    private readonly Func<GrcDb, List<long>, IAsyncEnumerable<CommentPerson>> _withIds = EF.CompileAsyncQuery(
        (GrcDb db, List<long> ids) => db.Members.Where(member => ids.Contains(member.Id)).Select(Projection));

    public static Expression<Func<Member, CommentPerson>> Projection { get; } =
        member => new CommentPerson(CommentUsers.UserIdOf(member.Id), member.Account.Name)
        {
            Handle = member.Handle,
            HasNamesake = member.HasNamesake,
            Email = member.Account.IsDemo || member.IsUnconfirmed ? null : member.Account.Email,
            IsModerator = member.Role == Role.Admin && member.FirmKey == null,
            IsActive = member.IsActive,
            Firm = member.FirmKey,
        };

    public ValueTask<List<CommentPerson>> WithIdsAsync(GrcDb db, List<long> ids) => _withIds(db, ids).ToListAsync();
}

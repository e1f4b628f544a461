using Comments;
using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>Private notes on a member, which only admins can see.</summary>
internal sealed class MemberComments(GrcDb db) : ICommentable, IVersionedItems<long>
{
    public const string Key = "member";

    public string Type => Key;

    public bool IsPrivate => true;

    public IQueryable<long> AllIds => db.Members.Select(member => member.Id);

    public IQueryable<long> VisibleIds(CommentUser user) =>
        db.Members.Where(_ => user.IsModerator).Select(member => member.Id);

    public IQueryable<string> FirmsSeeing(long id) => db.Firms.Where(_ => false).Select(firm => firm.Key);

    public async Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken)
    {
        var root = TenantRoute.PathOf(db.TenantId);
        return await db.Members.Where(member => EF.Parameter(ids).Contains(member.Id))
            .Select(member => new CommentParent(member.Id, member.Account.Name, $"{root}/members/{member.Id}"))
            .ToListAsync(cancellationToken);
    }

    public async Task<IReadOnlyDictionary<long, ItemState>> ReadAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        await db.Members.Where(member => EF.Parameter(ids).Contains(member.Id))
            .Select(member =>
                new
                {
                    member.Id,
                    member.Account.Name,
                    member.Account.Email,
                    member.Handle,
                    member.Role,
                    member.IsActive,
                    member.FirmKey,
                    EndsOn = db.Firms.Where(firm => firm.Key == member.FirmKey).Max(firm => (DateOnly?)firm.EndsOn),
                })
            .ToDictionaryAsync(
                member => member.Id,
                member => new ItemState(member.Name)
                {
                    Details =
                    {
                        ["Name"] = member.Name,
                        ["Handle"] = member.Handle,
                        ["E-mail address"] = member.Email ?? "",
                        ["Role"] = member.FirmKey is null
                            ? $"{member.Role}"
                            : $"{member.Role} from {member.FirmKey}, whose access ends on {member.EndsOn:O}",
                        ["Standing"] = member.IsActive ? "Active" : "Deactivated",
                    },
                    PersonId = CommentUsers.UserIdOf(member.Id),
                    IsFormer = !member.IsActive,
                },
                cancellationToken);
}

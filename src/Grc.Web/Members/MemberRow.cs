using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>A member as the list and their own page show them.</summary>
internal sealed record MemberRow(
    long Id, string Name, string Email, string Handle, Role Role, bool IsActive, bool IsUnconfirmed, string? FirmKey)
{
    public static IQueryable<MemberRow> From(IQueryable<Member> members) => members.Select(member =>
        new MemberRow(
            member.Id, member.Account.Name, member.Account.Email!, member.Handle, member.Role, member.IsActive,
            member.IsUnconfirmed, member.FirmKey));
}

using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>Describes a restriction for the log. It names people by handle, which never changes.</summary>
internal sealed class NamedMembers(Dictionary<long, string> handles)
{
    public const string Field = "Who can see it";

    public static async Task<NamedMembers> LoadAsync(GrcDb db, CancellationToken cancellationToken) => new(
        await db.Members.Select(member => new { member.Id, member.Handle })
            .ToDictionaryAsync(member => member.Id, member => member.Handle, cancellationToken));

    public static string[]? UserIds(IEnumerable<long>? named) =>
        named?.Select(CommentUsers.UserIdOf).ToArray();

    /// <param name="named">Null for no restriction.</param>
    public string Describe(IEnumerable<long>? named) => named is null
        ? "Everyone"
        : string.Join(", ", named.Select(id => $"@{handles.GetValueOrDefault(id) ?? $"{id}?"}")
            .Order(StringComparer.Ordinal).Prepend("Admins"));
}

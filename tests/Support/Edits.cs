using Comments;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Testing;

/// <summary>What people change besides comments, through the app's own forms. Each post must succeed.</summary>
internal static class Edits
{
    /// <summary>What a start of the app does for a tenant whose rows a test has inserted.</summary>
    public static Task StartLogAsync(this Team team) => team.InScopeAsync(async services =>
    {
        await services.GetRequiredService<HostLog>().TakeStartingStateAsync();
        return true;
    });

    public static Task<LogVerification> VerifyAsync(this Team team, string? head = null) =>
        team.InScopeAsync(services => services.GetRequiredService<Discussions>().VerifyLogAsync(head));

    public static Task RedactAsync(this Team team, long commentId, string reason = "A password") =>
        team.InScopeAsync(async services =>
        {
            await services.GetRequiredService<Discussions>().RedactAsync(commentId, reason);
            return true;
        });

    public static async Task RenameAsync(this Person who, string name)
    {
        (await who.PostAsync("/account", ("name", name))).Location();
        who.ForgetToken();
    }

    public static async Task EditRecordAsync(this Talk record, Person who, string title, string description = "")
    {
        var version = await FieldAsync(who, $"{record.Path()}/edit", "version");
        await record.ChangeAsync(
            who, "edit", ("reference", "POL-1"), ("title", title), ("kind", "Policy"), ("description", description),
            ("version", version));
    }

    public static async Task EditRequirementAsync(this Talk requirement, string id, string title, string parent = "")
    {
        var admin = requirement.Team.Admin;
        var seen = await FieldAsync(admin, $"{requirement.Path()}/edit", "seen");
        await requirement.ChangeAsync(
            admin, "edit", ("customId", id), ("title", title), ("description", $"Description of {id}."),
            ("parent", parent), ("seen", seen));
    }

    /// <summary>Null lifts the restriction.</summary>
    public static async Task RestrictAsync(this Talk item, Person[]? to)
    {
        var seen = await FieldAsync(item.Team.Admin, $"{item.Path()}/access", "seen");
        await item.ChangeAsync(
            item.Team.Admin,
            "access",
            [("restricted", to is not null), ("seen", seen), .. (to ?? []).Select(
                person => ("members", (object?)person.MemberId))]);
    }

    public static async Task ChangeAsync(this Talk item, Person who, string verb, params (string, object?)[] fields) =>
        (await who.PostAsync($"{item.Path()}/{verb}", fields)).Location();

    public static async Task ChangeMemberAsync(this Team team, Person member, params (string, object?)[] fields) =>
        (await team.Admin.PostAsync($"{team.Root}/members/{member.MemberId}", fields)).Location();

    private static string Path(this Talk item) => item.Url().Split('?')[0];

    private static async Task<string?> FieldAsync(Person who, string url, string name) =>
        (await who.PageAsync(url)).QuerySelector($"main [name={name}]")!.GetAttribute("value");
}

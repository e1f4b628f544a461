using Grc.Web.Tenancy;
using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Members;

public class ConsequenceTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_members_page_counts_what_demoting_or_deactivating_them_would_end()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var team = talk.Team;
        var second = await team.AddMemberAsync("second", "Second Admin", Role.Admin);
        var restricted = new Talk(team, "record", await team.AddRecordAsync("POL-2"));
        await team.RestrictRecordAsync(restricted.Id);
        await talk.PostAsync(team.Admin, "Open", ("assignee", "second"));
        await talk.PostAsync(team.Admin, "Somebody else’s", ("assignee", "admin"));
        await talk.DoAsync(team.Admin, await talk.PostAsync(team.Admin, "Closed", ("assignee", "second")), "close");
        await restricted.PostAsync(team.Admin, "Only for admins", ("assignee", "second"));
        await team.InviteAsync(Steps.NewAddress(), by: second);
        await team.InviteAsync(Steps.NewAddress());
        await team.ScriptAsync(second);
        await team.ScriptAsync(team.Admin);

        var page = await team.Admin.PageAsync($"{team.Root}/members/{second.MemberId}?tab=details");

        static IEnumerable<string> Counts(List<string> lines) => lines.Select(line => string.Join(' ', line.Split(' ')[..3]));
        Assert.Equal(["1 open invitation", "1 open thread"], Counts(page.Texts("form:has([name=role]) li")));
        Assert.Equal(["1 open invitation", "1 API token", "2 open threads"], Counts(page.Texts("form:has([name=active]) li")));
        var other = await team.Admin.PageAsync($"{team.Root}/members/{team.Colleague.MemberId}?tab=details");
        Assert.Contains("No invitation, API token or assigned thread", other.Text("form:has([name=active])"));
    }

    [Fact]
    public async Task The_form_for_a_new_password_counts_the_tokens_that_still_work()
    {
        var team = await app.NewTeamAsync();
        await team.ScriptAsync(team.Analyst);
        await team.ScriptAsync(team.Analyst);
        await team.ScriptAsync(team.Admin);
        async Task<string> WarningAsync() => (await app.SignedOut()
            .PageAsync($"/account/reset-password?token={await app.NewResetTokenAsync(team.Analyst.Email)}")).Text(".notice");

        Assert.StartsWith("2 API tokens of this account will stop working", await WarningAsync());
        await app.SignedOut().ResetAsync(await app.NewResetTokenAsync(team.Analyst.Email));
        Assert.Equal("", await WarningAsync());
    }
}

namespace Grc.Web.Tests.Accounts;

public class ResetLogTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task The_operators_link_and_its_use_are_logged_in_each_of_the_accounts_workspaces_and_in_no_other()
    {
        var (team, other, stranger) = (await app.NewTeamAsync(), await app.NewTeamAsync(), await app.NewTeamAsync());
        var me = await team.AddMemberAsync("rae", "Rae Set");
        await me.AcceptAsync(await other.InviteAsync(me.Email));
        await me.TurnOnAuthenticatorAsync();
        static async Task<string> LogAsync(Team of) => (await of.Admin.PageAsync($"{of.Root}/comments/log")).Text("main");

        var link = Steps.TokenIn((await app.RunAsync("reset-password", me.Email, "--remove-authenticator")).Output);
        await app.SignedOut().ResetAsync(link, "short");
        Assert.DoesNotContain("password reset", await LogAsync(team));
        await app.SignedOut().ResetAsync(link);

        foreach (var workspace in new[] { team, other })
        {
            var log = await LogAsync(workspace);
            Assert.Contains("An operator turned off the authenticator app of Rae Set", log);
            Assert.Contains("An operator made a password link for Rae Set", log);
            Assert.Contains("Rae Set had their password reset with a link", log);
            Assert.Null((await workspace.VerifyAsync()).Problem);
        }

        Assert.DoesNotContain("password", await LogAsync(stranger));
    }
}

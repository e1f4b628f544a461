using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public class OperatorCommandTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Create_tenant_prints_the_first_admins_link_and_replaces_it_until_somebody_joins()
    {
        var (email, browser) = (Steps.NewAddress(), app.SignedOut());

        var first = await app.RunAsync("create-tenant", "acme", "--admin", "mistyped@example.test", "--name", "Äcme Ltd");
        var second = await app.RunAsync("create-tenant", "acme", "--admin", email, "--urls", "http://*:8123");

        Assert.Equal((0, 0), (first.ExitCode, second.ExitCode));
        Assert.Matches(@"^http://localhost:8123/account/invitation\?token=\w+\s*$", second.Output);
        Assert.Equal(HttpStatusCode.NotFound, (await browser.AcceptAsync(Steps.TokenIn(first.Output))).StatusCode);
        Assert.Equal("/t/acme/records", (await browser.AcceptAsync(Steps.TokenIn(second.Output))).Location());
        Assert.EndsWith("Äcme Ltd", (await browser.PageAsync("/t/acme/members/invitations")).Title);
    }

    [Fact]
    public async Task Create_tenant_is_no_way_into_a_tenant_that_has_members()
    {
        var team = await app.NewTeamAsync();

        var result = await app.RunAsync("create-tenant", team.Slug, "--admin", Steps.NewAddress(), "--name", "Renamed");

        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.Contains("already exists", result.Error);
        Assert.False(await team.InDbAsync(db => db.Invitations.AnyAsync()));
        Assert.False(await team.InDbAsync(db => db.Tenants.AnyAsync(tenant => tenant.Name == "Renamed")));
    }

    [Theory]
    [InlineData("cannot be a slug", "create-tenant", "Bad/Slug", "--admin", "a@example.test")]
    [InlineData("--admin", "create-tenant", "bad", "--admin", "nobody")]
    [InlineData("no account", "reset-password", "nobody@example.test")]
    public async Task A_bad_argument_fails_with_its_cause(string message, params string[] arguments)
    {
        await app.RunAsync("migrate");

        var result = await app.RunAsync(arguments);

        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.Contains(message, result.Error);
        Assert.False(await app.InScopeAsync(
            null, services => services.GetRequiredService<GrcDb>().Tenants.AnyAsync(tenant =>
                tenant.Id == arguments[1])));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Reset_password_prints_a_link_and_removes_the_authenticator_only_when_told(bool remove)
    {
        var team = await app.NewTeamAsync();
        await team.Analyst.TurnOnAuthenticatorAsync();

        var result = await app.RunAsync(
            ["reset-password", team.Analyst.Email, .. remove ? ["--remove-authenticator"] : (string[])[]]);

        Assert.Contains(team.Slug, result.Error);
        Assert.Equal("/account/login", (await app.SignedOut().ResetAsync(Steps.TokenIn(result.Output))).Location());
        Assert.Equal(remove, await app.CanSignInAsync(team.Analyst.Email, Steps.OtherPassword));
    }
}

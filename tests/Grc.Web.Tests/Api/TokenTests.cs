using Grc.Web.Accounts.Passwords;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Api;

public sealed class TokenTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    public void Dispose() => app.Clock.Reset();

    [Fact]
    public async Task A_token_is_shown_once_stored_as_a_hash_and_works_in_its_header_alone()
    {
        var team = await app.NewTeamAsync();
        var script = await team.ScriptAsync(team.Analyst);
        var token = script.Client.DefaultRequestHeaders.Authorization!.Parameter!;
        Assert.Contains("Never used", (await team.Analyst.PageAsync("/account/tokens")).Text("#tokens"));

        await script.GetAsync($"{team.Api().ToUpperInvariant().Replace(team.Slug.ToUpperInvariant(), team.Slug)}/threads")
            .JsonAsync();
        var inAddress = await app.SignedOut().GetAsync($"{team.Api()}/threads?access_token={token}");
        var page = (await team.Analyst.PageAsync("/account/tokens")).Text("main");

        Assert.Equal((HttpStatusCode.Unauthorized, "Bearer"), (inAddress.StatusCode, $"{inAddress.Headers.WwwAuthenticate}"));
        Assert.Contains("/account/login", (await script.GetAsync("/account/tokens")).Location());
        Assert.Contains("Last used", page);
        Assert.DoesNotContain(token[4..], page + (await team.InDbAsync(db => db.ApiTokens.SingleAsync())).Hash);
        Assert.DoesNotContain("Scanner", (await team.Colleague.PageAsync("/account/tokens")).Text("main"));
    }

    [Theory]
    [InlineData("revoked by its owner")]
    [InlineData("revoked by an admin")]
    [InlineData("expired")]
    [InlineData("deactivated and let back in")]
    [InlineData("password reset")]
    [InlineData("firm ended")]
    public async Task A_token_ends_at_once(string how)
    {
        var team = await app.NewTeamAsync();
        var owner = await team.AddGuestAsync("north");
        var script = await team.ScriptAsync(owner);
        var id = await team.InDbAsync(db => db.ApiTokens.Select(token => token.Id).SingleAsync());
        var byAnother = await team.Analyst.PostAsync("/account/tokens/revoke", ("workspace", team.Slug), ("id", id));
        await script.GetAsync($"{team.Api()}/threads").JsonAsync();

        switch (how)
        {
            case "revoked by its owner":
                await owner.PostAsync("/account/tokens/revoke", ("workspace", team.Slug), ("id", id));
                break;
            case "revoked by an admin":
                await team.Admin.PostAsync($"{team.Root}/tokens/revoke", ("id", id));
                break;
            case "expired":
                app.Clock.Advance(TimeSpan.FromDays(90));
                break;
            case "deactivated and let back in":
                await team.ChangeMemberAsync(owner, ("active", false));
                await team.ChangeMemberAsync(owner, ("active", true));
                break;
            case "firm ended":
                await team.Admin.PostAsync($"{team.Root}/firms/north/edit", ("name", "North"), ("endsOn", "2020-01-01"));
                break;
            default:
                var link = await team.InScopeAsync(async services => await services.GetRequiredService<PasswordReset>()
                    .NewPathAsync(await services.GetRequiredService<GrcDb>().Users.SingleAsync(one => one.Email == owner.Email)));
                await app.SignedOut().PostAsync(
                    link, ("newPassword", "another long password"), ("repeatPassword", "another long password"));
                break;
        }

        Assert.Equal(HttpStatusCode.NotFound, byAnother.StatusCode);
        await script.GetAsync($"{team.Api()}/threads").JsonAsync(401);
    }

    [Fact]
    public async Task A_token_has_its_members_rights_of_the_moment()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, id) = (talk.Team, await talk.PostAsync(talk.Team.Admin));
        var script = await team.ScriptAsync(team.Analyst);

        await script.SendAsync($"{team.Api()}/threads/{id}/close").JsonAsync(403);
        await team.ChangeMemberAsync(team.Analyst, ("role", "Admin"));
        await script.SendAsync($"{team.Api()}/threads/{id}/close").JsonAsync();
        await team.ChangeMemberAsync(team.Analyst, ("role", "Analyst"));
        await team.RestrictRecordAsync(talk.Id);
        await script.GetAsync($"{team.Api()}/threads/{id}").JsonAsync(404);
    }

    [Theory]
    [InlineData("name", " ", "Enter a name")]
    [InlineData("days", "366", "from 1 to 365 days")]
    [InlineData("workspace", "elsewhere", "Choose one of your workspaces")]
    public async Task A_form_that_makes_no_token_says_why(string name, string value, string why)
    {
        var team = await app.NewTeamAsync();
        (string Name, object? Value)[] fields = [(name, value), ("workspace", team.Slug), ("name", "Kept")];

        var response = await team.Analyst.PostAsync("/account/tokens", [.. fields.DistinctBy(field => field.Name)]);

        Assert.Contains(why, await response.TextAsync(HttpStatusCode.BadRequest));
        Assert.False(await team.InDbAsync(db => db.ApiTokens.AnyAsync()));
    }

    [Fact]
    public async Task The_command_prints_a_token_alone_and_ending_sign_ins_ends_it()
    {
        await using var own = new GrcApp();
        var team = await own.NewTeamAsync();
        string[] command = ["create-token", "--tenant", team.Slug, "--name", "Nightly", "--read-only"];

        var (made, stranger) = (await own.RunAsync([.. command, team.Admin.Email]), await own.RunAsync(
            [.. command, "x@example.test"]));

        Assert.Matches(@"^grc_[0-9a-f]{64}\r?\n\z", made.Output);
        Assert.Equal((1, ""), (stranger.ExitCode, stranger.Output));
        var script = team.WithToken(made.Output.Trim());
        await script.SendAsync($"{team.Api()}/threads", new { }).JsonAsync(403);
        Assert.Contains("An operator made a token", (await team.Admin.PageAsync($"{team.Root}/comments/log")).Text(".cm-lines"));
        await own.RunAsync("end-sign-ins");
        await script.GetAsync($"{team.Api()}/threads").JsonAsync(401);
        Assert.Equal("tokens_ended", await team.InDbAsync(
            db => db.Set<Comments.Core.LogEntry>().OrderBy(entry => entry.Sequence).Select(entry => entry.Event).LastAsync()));
    }
}

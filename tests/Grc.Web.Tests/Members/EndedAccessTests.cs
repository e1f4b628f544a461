using System.Net.Http.Json;
using System.Text.Json;
using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Members;

public class EndedAccessTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Somebody_who_was_deactivated_and_reactivated_while_signed_in_is_asked_to_sign_in_again()
    {
        var team = await app.NewTeamAsync();
        var (me, page) = (team.Analyst, $"{team.Root}/members");
        await team.ChangeMemberAsync(me, ("active", false));
        await team.ChangeMemberAsync(me, ("active", true));

        var login = await me.PageAsync((await me.GetAsync(page)).Location());

        Assert.StartsWith("Sign in again", login.Text("main .notice"));
        Assert.DoesNotContain("Continue", login.Texts("main a"));
        Assert.Equal(page, (await me.TrySignInAsync(me.Email, returnUrl: login.Field("returnUrl"))).Location());
        await me.PageAsync(page);
        Assert.Contains("Continue", (await me.PageAsync("/account/login")).Texts("main a"));
    }

    [Fact]
    public async Task A_guest_whose_access_has_ended_is_told_so_at_any_address_and_keeps_their_text()
    {
        var (talk, other) = (await Talk.OnNewRecordAsync(app), await app.NewTeamAsync());
        var (team, guest) = (talk.Team, await talk.Team.AddGuestAsync("north", talk.Id));
        var id = await talk.PostAsync(team.Admin, "Yours", ("share", "north"));
        await team.Admin.PostAsync($"{team.Root}/firms/north/edit", ("name", "North"), ("endsOn", "2020-01-01"));

        List<string> pages = [];
        foreach (var url in new[] { talk.Url(), $"{talk.Comments}/{id}", $"{talk.Comments}/999999", $"{team.Root}/members" })
        {
            pages.Add(await (await guest.GetAsync(url)).TextAsync(HttpStatusCode.Forbidden));
        }

        Assert.Contains("Your firm’s access has ended", Assert.Single(pages.Distinct()));
        var posted = await talk.TryAsync(guest, id, "replies", ("body", "Late")).RefusedAsync(HttpStatusCode.Forbidden);
        Assert.Equal(("Your firm’s access has ended", "Late"), (posted.Text("h1"), posted.Field("body")));
        Assert.Equal(HttpStatusCode.NotFound, (await guest.GetAsync($"{other.Root}/records")).StatusCode);
        guest.Client.DefaultRequestHeaders.Add("X-Requested-With", "XMLHttpRequest");
        var answer = await (await talk.TryAsync(guest, id, "replies", ("body", "Late"))).Content.ReadFromJsonAsync<JsonElement>();
        Assert.StartsWith("Your firm’s access to Test team has ended", answer.GetProperty("message").GetString());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Looking_as_a_firm_ends_with_the_sign_in(bool signsOut)
    {
        var team = await app.NewTeamAsync();
        await team.AddGuestAsync("north");
        await team.Admin.PostAsync($"{team.Root}/firms/north/look");
        Assert.NotNull((await team.Admin.PageAsync($"{team.Root}/records")).QuerySelector(".looking"));

        if (signsOut)
        {
            await team.Admin.PostAsync("/account/logout");
            team.Admin.ForgetToken();
        }

        await team.Admin.SignInAsync();

        Assert.Null((await team.Admin.PageAsync($"{team.Root}/records")).QuerySelector(".looking"));
    }
}

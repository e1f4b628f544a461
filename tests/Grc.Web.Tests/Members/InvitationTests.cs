using Grc.Web.Tenancy;
using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Members;

public sealed class InvitationTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    public void Dispose() => app.Clock.Reset();

    [Fact]
    public async Task A_newcomer_joins_with_the_invited_address_and_role_whatever_else_they_post()
    {
        var team = await app.NewTeamAsync();
        var (email, browser) = (Steps.NewAddress(), app.SignedOut());
        var token = await team.InviteAsync($" {email.ToUpperInvariant()} ");
        Assert.NotEqual(
            token, await team.InDbAsync(db => db.Invitations.Select(invitation => invitation.TokenHash).SingleAsync()));

        var response = await browser.PostAsync(
            "/account/invitation", ("token", token), ("name", "New Comer"), ("newPassword", Person.Password),
            ("repeatPassword", Person.Password), ("role", "Admin"), ("email", "other@example.test"));

        Assert.Equal($"{team.Root}/records", response.Location());
        Assert.Contains(
            "New Comer", (await browser.PageAsync($"{team.Root}/members")).QuerySelector("#members")!.TextContent);
        Assert.Equal(Role.Analyst,
            (await team.InDbAsync(db => db.Members.SingleAsync(member => member.Account.Email == email))).Role);
        Assert.True(await app.CanSignInAsync(email));
    }

    [Fact]
    public async Task A_refused_form_keeps_the_name_and_the_invitation()
    {
        var token = await (await app.NewTeamAsync()).InviteAsync(Steps.NewAddress());

        var response = await app.SignedOut().AcceptAsync(token, "अनिल कुमार", "short");

        Assert.Contains("needs at least 12", await response.TextAsync(HttpStatusCode.BadRequest));
        Assert.Equal("अनिल कुमार", (await response.HtmlAsync()).QuerySelector("#name")!.GetAttribute("value"));
        Assert.Equal(HttpStatusCode.Redirect, (await app.SignedOut().AcceptAsync(token)).StatusCode);
    }

    [Theory]
    [InlineData("expired")]
    [InlineData("revoked")]
    [InlineData("replaced")]
    [InlineData("inviter demoted")]
    [InlineData("inviter deactivated")]
    public async Task A_link_stops_working(string because)
    {
        var team = await app.NewTeamAsync();
        var (email, inviter) = (Steps.NewAddress(), await team.AddMemberAsync("second", "Second Admin", Role.Admin));
        var token = await team.InviteAsync(email, "Admin", inviter);
        var id = await team.InDbAsync(db => db.Invitations.Select(invitation => invitation.Id).SingleAsync());
        app.Clock.Advance(because == "expired" ? TimeSpan.FromDays(7) : TimeSpan.Zero);
        await (because switch
        {
            "revoked" => team.Admin.PostAsync($"{team.Root}/members/invitations/{id}/revoke"),
            "replaced" => team.InviteAsync(email),
            "inviter demoted" => team.Admin.PostAsync($"{team.Root}/members/{inviter.MemberId}", ("role", "Analyst")),
            "inviter deactivated" => team.Admin.PostAsync($"{team.Root}/members/{inviter.MemberId}", ("active", false)),
            _ => Task.CompletedTask,
        });

        Assert.Contains(
            "no longer works", await (await app.SignedOut().AcceptAsync(token)).TextAsync(HttpStatusCode.NotFound));
        Assert.Null(await app.AccountAsync(email));
    }

    [Fact]
    public async Task A_link_used_by_several_browsers_at_once_makes_one_member()
    {
        var team = await app.NewTeamAsync();
        var token = await team.InviteAsync(Steps.NewAddress());

        var responses = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => app.SignedOut().AcceptAsync(token))));

        Assert.Equal([302, 404, 404, 404], responses.Select(response => (int)response.StatusCode).Order());
        Assert.Equal(4, await team.InDbAsync(db => db.Members.CountAsync()));
    }

    [Theory]
    [InlineData("", "Analyst", "Enter one e-mail address")]
    [InlineData("a@example.test, b", "Analyst", "Not an address: “b”.")]
    [InlineData("Sam <sam>", "Analyst", "Not an address: “sam”.")]
    [InlineData("ſam@example.test", "Analyst", "without accented letters")]
    [InlineData("sam@example.test", "7", "Choose a role")]
    public async Task A_bad_address_or_role_invites_nobody(string email, string role, string message)
    {
        var team = await app.NewTeamAsync();

        var response = await team.Admin.PostAsync($"{team.Root}/members/invitations", ("email", email), ("role", role));

        Assert.Contains(message, await response.TextAsync(HttpStatusCode.BadRequest));
        Assert.Equal(email, (await response.HtmlAsync()).Field("email"));
        Assert.False(await team.InDbAsync(db => db.Invitations.AnyAsync()));
    }

    [Fact]
    public async Task A_member_cannot_be_invited_again_even_when_deactivated()
    {
        var team = await app.NewTeamAsync();
        await team.DeactivateAsync(team.Colleague);

        foreach (var (person, message) in new[] { (team.Analyst, "already a member"), (team.Colleague, "Reactivate them") })
        {
            var response = await team.Admin.PostAsync(
                $"{team.Root}/members/invitations", ("email", person.Email), ("role", "Admin"));
            Assert.Contains(message, await response.TextAsync(HttpStatusCode.Conflict));
        }

        Assert.False(await team.InDbAsync(db => db.Invitations.AnyAsync()));
    }

    [Fact]
    public async Task Only_the_tenants_own_admins_see_make_and_revoke_invitations()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var email = Steps.NewAddress();
        await team.InviteAsync(email);
        var id = await team.InDbAsync(db => db.Invitations.Select(invitation => invitation.Id).SingleAsync());
        var url = $"{team.Root}/members/invitations";

        Assert.DoesNotContain(email, (await team.Analyst.PageAsync($"{team.Root}/members")).Body!.InnerHtml);
        Assert.Equal(HttpStatusCode.Forbidden,
            (await team.Analyst.PostAsync(url, ("email", "a@b.test"), ("role", "Admin"))).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await team.Analyst.PostAsync($"{url}/{id}/revoke")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound,
            (await other.Admin.PostAsync($"{other.Root}/members/invitations/{id}/revoke")).StatusCode);

        Assert.Equal(email, (await team.InDbAsync(db => db.Invitations.SingleAsync())).Email);
    }

    [Theory]
    [InlineData("analyst", "analyst2")]
    [InlineData("anne-marie.o'neil+grc", "anne-marie.o-neil-grc")]
    [InlineData("-a.-b-", "a-b")]
    [InlineData("+++", "member")]
    [InlineData("abcdefghijklmnopqrstuvwxyzabcdefg.hijklmnop", "abcdefghijklmnopqrstuvwxyzabcdefg")]
    public async Task The_handle_comes_from_the_address_and_is_free(string mailbox, string handle)
    {
        var team = await app.NewTeamAsync();
        var email = $"{mailbox}@other.{team.Slug}.test";

        await app.SignedOut().AcceptAsync(await team.InviteAsync(email));

        Assert.Equal(
            handle, (await team.InDbAsync(db => db.Members.SingleAsync(member => member.Account.Email == email))).Handle);
    }

    [Theory]
    [InlineData("Müller, Jörg <a@x.test>; b@x.test Bo <c@x.test>", "a@x.test b@x.test c@x.test", "")]
    [InlineData("Kim <a@x.test<mailto:a@x.test>>\r\nAnn Lee\tb@x.test", "a@x.test b@x.test", "")]
    [InlineData("\"a@x.test\" <a@x.test>, bad@, nope, b@x.test", "a@x.test b@x.test", "bad@ nope")]
    public void A_pasted_list_gives_its_addresses_and_every_part_that_is_none(string list, string addresses, string unclear)
    {
        var found = Grc.Web.Accounts.EmailAddress.ParseSeveral(list);

        Assert.Equal((addresses, unclear), (string.Join(' ', found.Addresses), string.Join(' ', found.Invalid)));
    }

    [Fact]
    public async Task Several_people_are_invited_at_once_unless_an_address_is_unclear()
    {
        var team = await app.NewTeamAsync();
        var (url, list) = ($"{team.Root}/members/invitations",
            $"\"Lee, Kim\" <kim@new.test>; jo@new.test\n{team.Analyst.Email}, JO@new.test");

        var refused = await (await team.Admin.PostAsync(url, ("email", $"{list} sam"), ("role", "Analyst"))).HtmlAsync();
        Assert.Contains("Not an address: “sam”.", refused.Text("main"));
        Assert.Equal(($"{list} sam", 0), (refused.Field("email"), await team.InDbAsync(db => db.Invitations.CountAsync())));
        var page = await (await team.Admin.PostAsync(url, ("email", list), ("role", "Analyst"))).HtmlAsync();

        Assert.Equal("2 of 3 invited", page.Text("h1"));
        Assert.Contains("is already a member", page.Text("main"));
        Assert.Contains("kim@new.test", (await app.SignedOut().PageAsync(page.Texts("code")[0])).Text("main"));
    }
}

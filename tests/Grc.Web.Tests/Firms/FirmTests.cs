using Grc.Web.Members;
using Grc.Web.Tests.Accounts;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Firms;

public class FirmTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Each_firm_gets_a_key_of_its_own_from_a_name_in_any_script()
    {
        var team = await app.NewTeamAsync();
        List<string> keys = [];
        foreach (var name in new[] { "Müller & Söhne", "Muller + Sohne", "監査法人", "New", new string('x', 100) })
        {
            var response = await team.Admin.PostAsync($"{team.Root}/firms/new", ("name", name), ("endsOn", "2999-01-01"));
            Assert.Equal(name, (await team.Admin.PageAsync(response.Location())).Text("h1"));
            keys.Add(response.Location().Split('/')[^1]);
        }

        Assert.Equal(["muller-sohne", "muller-sohne-2", "firm", "firm-2", new string('x', 34)], keys);
    }

    [Theory]
    [InlineData(" ", "2999-01-01", false, "Enter the firm’s name")]
    [InlineData("NORTH audit", "2999-01-01", false, "Another firm has this name")]
    [InlineData("South", "31/01/2999", false, "Enter a date")]
    [InlineData("South", "2999-01-01", true, "Choose contacts")]
    public async Task A_firm_that_cannot_be_saved_comes_back_as_typed(string name, string end, bool guestAsContact, string why)
    {
        var team = await app.NewTeamAsync();
        var guest = await team.AddGuestAsync("north");

        var page = await team.Admin.PostAsync(
            $"{team.Root}/firms/new", ("name", name), ("endsOn", end),
            ("contacts", (guestAsContact ? guest : team.Admin).MemberId))
            .RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Contains(why, page.Text("main"));
        Assert.Equal((name, end), (page.Field("name"), page.Field("endsOn")));
    }

    [Fact]
    public async Task Nobody_crosses_between_the_staff_and_a_firm_by_a_role_an_invitation_or_a_restriction()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, guest) = (talk.Team, await talk.Team.AddGuestAsync("north"));
        (string Path, (string, object?)[] Fields)[] attempts =
        [
            ($"members/{guest.MemberId}", [("role", "Admin")]),
            ($"members/{team.Analyst.MemberId}", [("role", "Guest")]),
            ("members/invitations", [("email", "a@example.test"), ("role", "Guest")]),
            ("members/invitations", [("email", "a@example.test"), ("role", "Guest"), ("firm", "south")]),
            ("members/invitations", [("email", "a@example.test"), ("role", "Analyst"), ("firm", "north")]),
            ($"records/{talk.Id}/access", [("restricted", true), ("members", guest.MemberId)]),
        ];

        foreach (var (path, fields) in attempts)
        {
            Assert.InRange((int)(await team.Admin.PostAsync($"{team.Root}/{path}", fields)).StatusCode, 400, 409);
        }

        Assert.Empty(await team.InDbAsync(db => db.Invitations.ToListAsync()));
    }

    [Theory]
    [InlineData("UPDATE comments SET firm = 'south' WHERE OURS AND firm = 'north'", "the sharing of comment")]
    [InlineData("UPDATE comments SET firm = NULL WHERE OURS AND parent_id IS NOT NULL", "the sharing of comment")]
    [InlineData("UPDATE comments SET firm = 'north' WHERE OURS AND about_id IS NOT NULL", "the sharing of comment")]
    [InlineData("UPDATE comments SET about_id = NULL WHERE OURS", "the linked thread of comment")]
    [InlineData("UPDATE comments SET assignee_id = created_by WHERE OURS AND due_on IS NOT NULL", "the assignee of comment")]
    [InlineData("UPDATE comments SET due_on = '2031-01-31' WHERE OURS AND due_on IS NOT NULL", "the due date of comment")]
    [InlineData("UPDATE comment_log SET due_on = '2031-01-31' WHERE OURS AND due_on IS NOT NULL", "its digest")]
    [InlineData("UPDATE comment_log SET assignee_id = actor_id WHERE OURS AND due_on IS NOT NULL", "its digest")]
    [InlineData("UPDATE comment_log SET facts = replace(facts, 'north', 'south') WHERE OURS", "its digest")]
    [InlineData("UPDATE record_shares SET firm_key = 'south' WHERE OURS", "Who can see it")]
    [InlineData("UPDATE members SET firm_key = 'south' WHERE OURS AND firm_key = 'north'", "Role")]
    [InlineData("UPDATE firms SET ends_on = '2999-01-01' WHERE OURS", "Role")]
    public async Task Verifying_finds_sharing_an_assignment_or_an_end_date_that_was_changed_in_the_database(
        string sql, string found)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        await team.AddGuestAsync("north", talk.Id);
        await team.AddGuestAsync("south");
        await team.StartLogAsync();
        var id = await talk.PostAsync(admin, "Yours", ("share", "north"), ("assignee", "north"), ("due", "2030-01-31"));
        await talk.TryAsync(admin, await talk.ReplyAsync(admin, id), "internal", ("body", "Ours"));
        Assert.Null((await team.VerifyAsync()).Problem);
        Assert.Empty((await team.RecomputeChainAsync()).Unproven);

        await team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(sql.Replace("OURS", $"tenant_id = '{team.Slug}'")));

        Assert.Contains(found, (await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task A_form_from_before_a_contact_was_removed_does_not_bring_them_back()
    {
        var team = await app.NewTeamAsync();
        await team.AddGuestAsync("north");
        await team.SaveAsync(new FirmContact { FirmKey = "north", MemberId = team.Analyst.MemberId });
        var url = $"{team.Root}/firms/north/edit";
        var stale = await team.Admin.PageAsync(url);
        Task<HttpResponseMessage> SaveAsync(string? baseline, params (string, object?)[] more) =>
            team.Admin.PostAsync(url, [("name", "North"), ("endsOn", stale.Field("endsOn")), ("baseline", baseline), .. more]);
        (await SaveAsync(stale.Field("baseline"))).Location();

        (await SaveAsync(stale.Field("baseline"), ("contacts", team.Analyst.MemberId))).Location();

        Assert.Empty(await team.InDbAsync(db => db.FirmContacts.ToListAsync()));
        var fresh = await team.Admin.PageAsync(url);
        (await SaveAsync(fresh.Field("baseline"), ("contacts", team.Analyst.MemberId))).Location();
        Assert.Single(await team.InDbAsync(db => db.FirmContacts.ToListAsync()));
    }

    [Fact]
    public async Task An_invited_guest_and_an_admin_who_looks_are_told_that_the_firms_access_has_ended()
    {
        var team = await app.NewTeamAsync();
        await team.AddGuestAsync("north");
        var invited = await team.Admin.PostAsync(
            $"{team.Root}/members/invitations", ("email", Steps.NewAddress()), ("role", "Guest"), ("firm", "north"));
        var token = Steps.TokenIn((await team.Admin.PageAsync(invited.Location())).Text("#invitation-link"));
        await team.Admin.PostAsync($"{team.Root}/firms/north/edit", ("name", "North"), ("endsOn", "2020-01-01"));
        var guest = app.SignedOut();
        var shared = await team.Admin.PostAsync($"{team.Root}/firms/north/records", ("share", await team.AddRecordAsync()));
        Assert.Contains("which sees nothing until", (await team.Admin.PageAsync(shared.Location())).Text(".notice.success"));

        var joined = await guest.PageAsync((await guest.AcceptAsync(token)).Location());
        await team.Admin.PostAsync($"{team.Root}/firms/north/look");

        Assert.Contains("your firm’s access there has ended", joined.Text("main"));
        Assert.StartsWith("North sees nothing", (await team.Admin.PageAsync($"{team.Root}/records")).Text(".looking p"));
    }
}

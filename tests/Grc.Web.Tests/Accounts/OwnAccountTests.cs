namespace Grc.Web.Tests.Accounts;

public class OwnAccountTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("X")]
    [InlineData("𠮷田 明")]
    [InlineData("<b>Anne-Marie</b> de la Tour")]
    public async Task A_new_name_shows_as_typed(string name)
    {
        var team = await app.NewTeamAsync();

        await team.Analyst.PostAsync("/account", ("name", $" {name} "));

        var page = await team.Admin.PageAsync($"{team.Root}/members/{team.Analyst.MemberId}");
        Assert.Equal(name, page.QuerySelector("h1")!.TextContent);
    }

    [Theory]
    [InlineData(" \u00a0\u200b", 1, "Enter a name")]
    [InlineData("a\u0007b", 1, "control characters")]
    [InlineData("a", 101, "at most 100")]
    public async Task A_bad_name_is_refused_and_kept_in_the_form(string part, int times, string message)
    {
        var team = await app.NewTeamAsync();
        var name = string.Concat(Enumerable.Repeat(part, times));

        var response = await team.Analyst.PostAsync("/account", ("name", name));

        Assert.Contains(message, await response.TextAsync(HttpStatusCode.BadRequest));
        Assert.Equal(name, (await response.HtmlAsync()).QuerySelector("#name")!.GetAttribute("value"));
        Assert.Equal(team.Analyst.Name, (await app.AccountAsync(team.Analyst.Email))!.Name);
    }

    [Fact]
    public async Task A_password_change_ends_the_other_sign_ins_and_keeps_this_one()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var elsewhere = app.SignedOut();
        await elsewhere.TrySignInAsync(me.Email);
        Assert.True(await elsewhere.IsSignedInAsync());

        Assert.Equal(
            "/account", (await ChangeAsync(me, Person.Password, Steps.OtherPassword, Steps.OtherPassword)).Location());

        Assert.True(await me.IsSignedInAsync());
        Assert.False(await elsewhere.IsSignedInAsync());
        Assert.False(await app.CanSignInAsync(me.Email));
        Assert.True(await app.CanSignInAsync(me.Email, Steps.OtherPassword));
    }

    [Theory]
    [InlineData("wrong", Steps.OtherPassword, Steps.OtherPassword, "not your current password")]
    [InlineData(Person.Password, "eleven char", "eleven char", "needs at least 12")]
    [InlineData(Person.Password, Steps.OtherPassword, "mistyped password", "differ")]
    public async Task A_refused_password_change_leaves_the_old_one(
        string current, string chosen, string repeated, string message)
    {
        var me = (await app.NewTeamAsync()).Analyst;

        var response = await ChangeAsync(me, current, chosen, repeated);

        Assert.Contains(message, await response.TextAsync(HttpStatusCode.BadRequest));
        Assert.True(await app.CanSignInAsync(me.Email));
    }

    [Fact]
    public async Task A_browser_left_signed_in_cannot_be_used_to_guess_the_password()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        for (var i = 0; i < 5; i++)
        {
            await ChangeAsync(me, $"guess {i}", Steps.OtherPassword, Steps.OtherPassword);
        }

        var response = await ChangeAsync(me, Person.Password, Steps.OtherPassword, Steps.OtherPassword);

        Assert.Contains("Too many wrong tries", await response.TextAsync(HttpStatusCode.BadRequest));
    }

    private static Task<HttpResponseMessage> ChangeAsync(Person person, string current, string chosen, string repeated) =>
        person.PostAsync(
            "/account/password", ("password", current), ("newPassword", chosen), ("repeatPassword", repeated));
}

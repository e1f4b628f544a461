namespace Grc.Web.Tests.Accounts;

public class ResetPasswordTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_link_sets_the_password_once_ends_every_sign_in_and_lifts_a_lockout()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var token = await app.NewResetTokenAsync(me.Email);
        var browser = app.SignedOut();
        for (var i = 0; i < 5; i++)
        {
            await browser.TrySignInAsync(me.Email, "forgotten");
        }

        await browser.PageAsync($"/account/reset-password?token={token}");
        Assert.Contains(
            "needs at least 12", await (await browser.ResetAsync(token, "short")).TextAsync(HttpStatusCode.BadRequest));
        Assert.Equal("/account/login", (await browser.ResetAsync(token)).Location());

        Assert.False(await browser.IsSignedInAsync());
        Assert.False(await me.IsSignedInAsync());
        Assert.Equal(HttpStatusCode.NotFound, (await browser.ResetAsync(token, "a third long password")).StatusCode);
        Assert.True(await app.CanSignInAsync(me.Email, Steps.OtherPassword));
    }

    [Fact]
    public async Task A_damaged_token_or_one_moved_to_another_account_sets_nothing()
    {
        var team = await app.NewTeamAsync();
        var token = await app.NewResetTokenAsync(team.Analyst.Email);
        var adminId = (await app.AccountAsync(team.Admin.Email))!.Id;

        foreach (var bad in new[] { "", ".", "x.x", token[..^8], $"{adminId}.!", $"{adminId}.{token.Split('.')[1]}" })
        {
            Assert.Contains(
                "no longer works", await (await app.SignedOut().ResetAsync(bad)).TextAsync(HttpStatusCode.NotFound));
        }

        Assert.True(await app.CanSignInAsync(team.Admin.Email));
        Assert.True(await app.CanSignInAsync(team.Analyst.Email));
    }

    [Fact]
    public async Task An_expired_link_sets_nothing()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var token = await app.NewResetTokenAsync(me.Email);
        app.Clock.Advance(TimeSpan.FromHours(23.9));
        await app.SignedOut().PageAsync($"/account/reset-password?token={token}");
        app.Clock.Advance(TimeSpan.FromHours(0.11));

        var response = await app.SignedOut().ResetAsync(token);

        app.Clock.Reset();
        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.True(await app.CanSignInAsync(me.Email));
    }

    [Fact]
    public async Task Without_mail_the_forgot_page_points_to_the_operator()
    {
        var page = await app.SignedOut().PageAsync("/account/forgot-password");

        Assert.Contains("reset-password", page.Body!.TextContent);
        Assert.Empty(page.Forms);
    }
}

namespace Grc.Web.Tests.Accounts;

public sealed class AccountMailTests : IAsyncLifetime
{
    private GrcApp App { get; } = new();

    private LoopbackSmtp Smtp { get; } = new();

    public Task InitializeAsync()
    {
        Smtp.Serve(App);
        Smtp.Start();
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        await App.DisposeAsync();
        await Smtp.DisposeAsync();
    }

    [Fact]
    public async Task An_invitation_is_mailed_from_the_public_address_and_not_shown_to_the_admin()
    {
        var team = await App.NewTeamAsync();
        var email = Steps.NewAddress();

        var response = await team.Admin.PostAsync(
            $"{team.Root}/members/invitations", ("email", email), ("role", "Analyst"));

        var text = (await Smtp.WaitForAsync(email)).TextBody!;
        Assert.Contains($"{LoopbackSmtp.PublicUrl}/account/invitation?token=", text);
        Assert.Contains(team.Admin.Name, text);
        Assert.DoesNotContain("token=", (await team.Admin.PageAsync(response.Location())).Body!.InnerHtml);
        Assert.Equal($"{team.Root}/records", (await App.SignedOut().AcceptAsync(Steps.TokenIn(text))).Location());

        // Only its owner can have made this account, so a reset casts no doubt on its membership.
        var browser = App.SignedOut();
        await browser.ResetAsync(await App.NewResetTokenAsync(email));
        await browser.TrySignInAsync(email, Steps.OtherPassword);
        await browser.PageAsync($"{team.Root}/records");
    }

    [Fact]
    public async Task With_the_server_down_the_admin_is_told_and_gets_the_link()
    {
        var team = await App.NewTeamAsync();
        await Smtp.StopAsync();

        var response = await team.Admin.PostAsync(
            $"{team.Root}/members/invitations", ("email", Steps.NewAddress()), ("role", "Admin"));

        var text = await (await team.Admin.GetAsync(response.Location())).TextAsync(HttpStatusCode.OK);
        Assert.Contains("has not been sent", text);
        Assert.Equal($"{team.Root}/records", (await App.SignedOut().AcceptAsync(Steps.TokenIn(text))).Location());
    }

    [Fact]
    public async Task Forgot_password_answers_alike_without_waiting_and_mails_only_an_account()
    {
        var me = (await App.NewTeamAsync()).Analyst;
        var server = new TaskCompletionSource();
        Smtp.Hold = server.Task;

        var (unknown, known) = (await ForgetAsync("nobody@example.test"), await ForgetAsync(me.Email));

        Assert.Equal(unknown, known);
        Assert.Empty(Smtp.Received);
        server.SetResult();
        var text = (await Smtp.WaitForAsync(me.Email)).TextBody!;
        Assert.Single(Smtp.Received);
        Assert.Contains($"{LoopbackSmtp.PublicUrl}/account/reset-password?token=", text);
        await App.SignedOut().ResetAsync(Steps.TokenIn(text));
        Assert.True(await App.CanSignInAsync(me.Email, Steps.OtherPassword));
    }

    [Fact]
    public async Task Asking_again_at_once_sends_no_second_message()
    {
        var team = await App.NewTeamAsync();

        await ForgetAsync(team.Analyst.Email);
        await ForgetAsync(team.Analyst.Email);
        await ForgetAsync(team.Admin.Email);

        await Smtp.WaitForAsync(team.Admin.Email);
        Assert.Single(Smtp.To(team.Analyst.Email));
        App.Clock.Advance(TimeSpan.FromMinutes(3));
        await ForgetAsync(team.Analyst.Email);
        await Smtp.WaitForAsync(team.Analyst.Email, count: 2);
    }

    [Fact]
    public async Task An_account_without_a_password_is_not_mailed_a_way_round_its_provider()
    {
        var team = await App.NewTeamAsync();
        await team.InDbAsync(
            db => db.Users.ExecuteUpdateAsync(set => set.SetProperty(account => account.PasswordHash, (string?)null)));

        await ForgetAsync(team.Analyst.Email);

        var text = (await Smtp.WaitForAsync(team.Analyst.Email)).TextBody!;
        Assert.Contains("single sign-on", text);
        Assert.Contains("ask whoever runs the server", text);
        Assert.DoesNotContain("token=", text);
    }

    private async Task<string> ForgetAsync(string email)
    {
        var browser = App.SignedOut();
        browser.Client.DefaultRequestHeaders.Host = "localhost:666";
        var response = await browser.PostAsync("/account/forgot-password", ("email", email));
        return await (await browser.GetAsync(response.Location())).TextAsync(HttpStatusCode.OK);
    }
}

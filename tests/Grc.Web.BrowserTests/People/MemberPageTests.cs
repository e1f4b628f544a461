namespace Grc.Web.BrowserTests.People;

public class MemberPageTests(SharedBrowserApp app) : PeopleTest(app)
{
    [SkippableFact]
    public async Task An_admin_invites_promotes_and_deactivates_a_newcomer()
    {
        var team = await App.NewTeamAsync();
        var email = $"a.newcomer.with.a.remarkably.long.mailbox.name@{team.Slug}.test";
        var admin = await OpenAsync(team.Admin, $"{team.Root}/members");
        await PressAsync(admin, "Invite people");
        await SeeAsync(admin, "You get a link");
        var link = await InviteAsync(admin, team, email);
        await SeeAsync(admin, "Pass this link on");

        var newcomer = await NewPageAsync();
        await newcomer.GotoAsync(link);
        await SeeAsync(newcomer, "is invited as an Analyst");
        await FillAsync(newcomer, "Your name", "New Comer");
        await ChoosePasswordAsync(newcomer, Person.Password);
        await PressAsync(newcomer, "Accept invitation");
        await Expect(newcomer.GetByRole(AriaRole.Main)).ToContainTextAsync("Welcome to Test team");

        await admin.ReloadAsync();
        await PressAsync(admin, "New Comer");
        await admin.GetByRole(AriaRole.Radio, new() { Name = "Admin" }).CheckAsync();
        await PressAsync(admin, "Save role");
        await Expect(admin.Locator(".notice.success")).ToHaveTextAsync("The role is now Admin.");
        await admin.GetByText("Deactivate…").ClickAsync();
        await SeeAsync(admin, "Yes, deactivate");
        await PressAsync(admin, "Yes, deactivate");
        await SeeAsync(admin, "They have lost access");

        await newcomer.GotoAsync("/");
        await SeeAsync(newcomer, "not in a workspace");
    }

    [SkippableFact]
    public async Task An_admin_writes_a_private_note_and_the_list_counts_it()
    {
        var team = await App.NewTeamAsync();
        var page = await OpenAsync(team.Admin, $"{team.Root}/members/{team.Analyst.MemberId}?tab=comments");

        await page.Locator("textarea[name=body]:visible").FillAsync("Training is overdue.");
        await page.GetByRole(AriaRole.Button, new() { Name = "Post" }).First.ClickAsync();

        await Expect(page.Locator(".cm-filters [aria-current]")).ToHaveTextAsync("Open 1");
        await SeeAsync(page, "Training is overdue.");
        await page.GotoAsync($"{team.Root}/members");
        await SeeAsync(page, "1 of 1 open");
    }

    [SkippableFact]
    public async Task Somebody_with_an_account_accepts_and_switches_between_workspaces()
    {
        var (ours, theirs) = (await App.NewTeamAsync(), await App.NewTeamAsync());
        var page = await OpenAsync(ours.Admin, "/");

        await page.GotoAsync(await InviteAsync(page, ours, theirs.Analyst.Email));
        await SeeAsync(page, "you cannot accept it");
        await PressAsync(page, "Sign out and continue");
        await SeeAsync(page, "already has an account");
        await PressAsync(page, "Sign in to accept");
        await SignInAsync(page, theirs.Analyst.Email, Person.Password);
        await PressAsync(page, "Accept invitation");
        await page.LoadedAsync($"{ours.Root}/records$");
        await PressAsync(page, "Members");
        await page.LoadedAsync("/members$");
        await page.Locator(".account-button").ClickAsync();
        await SeeAsync(page, "@analyst2");
        await page.Locator("#account-menu nav a:not([aria-current])").ClickAsync();

        await Expect(page).ToHaveURLAsync($"{App.Address}{theirs.Root}/records");
    }

    [SkippableFact]
    public async Task Single_sign_on_with_a_provider_on_another_site_accepts_signs_in_and_links()
    {
        await using var provider = new LoopbackProvider { User = ("subject-1", "Pat Provided", "pat@provider.test") };
        await using var own = new BrowserApp();
        await provider.ServeAsync(own);
        var team = await own.NewTeamAsync();
        var site = new BrowserNewContextOptions { BaseURL = own.Address.Replace("127.0.0.1", "localhost") };
        var admin = await OpenAsync(team.Admin, "/", site);
        var page = await NewPageAsync(site);

        await page.GotoAsync(await InviteAsync(admin, team, "pat@example.test"));
        await SeeAsync(page, "Or choose a password");
        await PressAsync(page, "Continue with Example ID");
        await Expect(page.Locator(".account-button")).ToHaveTextAsync("Pat Provided");
        await SignOutAsync(page);
        await page.GotoAsync("/account");
        await SeeAsync(page, "Continue with Example ID");
        await PressAsync(page, "Continue with Example ID");
        await SeeAsync(page, "have no password here");

        provider.User = ("subject-2", "Ada Admin", "ada@provider.test");
        await admin.GotoAsync("/account/identity");
        await SeeAsync(admin, "Link Example ID");
        await FillAsync(admin, "Current password", Person.Password);
        await PressAsync(admin, "Continue");
        await SeeAsync(admin, "You can now sign in with Example ID");
    }
}

using Grc.Web.Accounts.Passwords;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;
using OtpNet;

namespace Grc.Web.BrowserTests.People;

public class AccountPageTests(SharedBrowserApp app) : PeopleTest(app)
{
    private const string OtherPassword = "another long password";

    [SkippableFact]
    public async Task An_empty_installation_with_mail_has_accessible_front_and_forgot_password_pages()
    {
        await using var empty = new BrowserApp();
        empty.Settings["Comments:PublicUrl"] = "https://comments.example.test";
        empty.Settings["Comments:Mail:Host"] = "127.0.0.1";
        empty.Settings["Comments:Mail:From"] = "comments@example.test";
        var page = await NewPageAsync(new() { BaseURL = empty.Address });

        await page.GotoAsync("/");
        await SeeAsync(page, "create-tenant");
        await page.GotoAsync("/account/forgot-password");
        await SeeAsync(page, "Mail me a link");
    }

    [SkippableFact]
    public async Task A_failed_sign_in_to_the_demo_keeps_the_address_and_shows_the_way_in()
    {
        await using var demo = new BrowserApp { Settings = { ["Demo"] = "true" } };
        var page = await NewPageAsync(new() { BaseURL = demo.Address });

        await page.GotoAsync("/account/login");
        await FillAsync(page, "E-mail address", "nobody@example.test");
        await FillAsync(page, "Password", "wrong");
        await PressAsync(page, "Sign in");

        await SeeAsync(page, "were not accepted");
        await Expect(page.GetByRole(AriaRole.Main)).ToContainTextAsync("demo-password");
        await Expect(page.GetByLabel("E-mail address")).ToHaveValueAsync("nobody@example.test");
    }

    [SkippableFact]
    public async Task Signing_out_empties_the_browsers_storage()
    {
        var page = await OpenAsync((await App.NewTeamAsync()).Analyst, "/account");
        await page.EvaluateAsync("localStorage.setItem('draft', 'half a thought')");

        await SignOutAsync(page);

        Assert.Equal(0, await page.EvaluateAsync<int>("localStorage.length"));
    }

    [SkippableFact]
    public async Task People_change_their_name_and_password_and_a_mistake_takes_the_focus()
    {
        var page = await OpenAsync((await App.NewTeamAsync()).Analyst, "/account");
        await FillAsync(page, "Name", "Anne-Marie de la Tour");
        await PressAsync(page, "Save name");
        await SeeAsync(page, "Your name is saved");
        await Expect(page.Locator(".account-button")).ToHaveTextAsync("Anne-Marie de la Tour");

        await PressAsync(page, "Change password");
        await FillAsync(page, "Current password", Person.Password);
        await ChoosePasswordAsync(page, OtherPassword, "mistyped");
        await PressAsync(page, "Change password");

        await SeeAsync(page, "The two passwords differ");
        await Expect(page.GetByLabel("Repeat it")).ToBeFocusedAsync();
    }

    [SkippableFact]
    public async Task An_authenticator_is_set_up_asked_for_and_turned_off()
    {
        var me = (await App.NewTeamAsync()).Analyst;
        var page = await OpenAsync(me, "/account", new() { Permissions = ["clipboard-read", "clipboard-write"] });
        await PressAsync(page, "Set up authenticator");
        await SeeAsync(page, "Scan this");
        var key = (await page.Locator(".secret").InnerTextAsync()).Replace(" ", "");
        await FillAsync(page, "Code", new Totp(Base32Encoding.ToBytes(key)).ComputeTotp());
        await FillAsync(page, "Current password", Person.Password);
        await PressAsync(page, "Turn on");
        await SeeAsync(page, "Save your recovery codes");
        await PressAsync(page, "Copy");
        await Expect(page.GetByRole(AriaRole.Main).GetByRole(AriaRole.Status)).ToHaveTextAsync("Copied.");
        var codes = (await page.EvaluateAsync<string>("navigator.clipboard.readText()")).Trim().Split('\n');
        Assert.Equal(10, codes.Length);

        page = await NewPageAsync();
        await page.GotoAsync("/account/authenticator");
        await SignInAsync(page, me.Email, Person.Password);
        await SeeAsync(page, "Enter your code");
        await FillAsync(page, "Code", codes[3]);
        await PressAsync(page, "Verify");
        await SeeAsync(page, "9 recovery codes left");
        await FillAsync(page, "Current password", Person.Password);
        await PressAsync(page, "Turn off");

        await Expect(page.Locator(".notice.success")).ToHaveTextAsync("Your authenticator app is off.");
    }

    [SkippableFact]
    public async Task A_password_link_leads_to_a_sign_in()
    {
        var me = (await App.NewTeamAsync()).Analyst;
        var link = await App.InScopeAsync(null, async services => await services.GetRequiredService<PasswordReset>()
            .NewPathAsync(
                await services.GetRequiredService<GrcDb>().Users.SingleAsync(account => account.Email == me.Email)));
        var page = await NewPageAsync();

        await page.GotoAsync(link);
        await SeeAsync(page, "Choose a new password");
        await ChoosePasswordAsync(page, OtherPassword);
        await PressAsync(page, "Set password");
        await SignInAsync(page, me.Email, OtherPassword);
        await Expect(page.Locator(".account-button")).ToHaveTextAsync(me.Name);

        await page.GotoAsync(link);
        await SeeAsync(page, "no longer works");
        await PressAsync(page, "Get a new link");
        await SeeAsync(page, "does not send mail");
    }
}

using Grc.Web.Accounts;

namespace Grc.Web.Tests.Members;

public class InviteSeveralTests
{
    [Fact]
    public async Task A_refused_message_does_not_hold_back_the_others_unless_the_server_is_slow_to_fail()
    {
        using var smtp = new ScriptedSmtp();
        await using var app = new GrcApp { Settings = { ["Logging:LogLevel:Default"] = "Error" } };
        smtp.Serve(app);
        var team = await app.NewTeamAsync();
        var delay = TimeSpan.Zero;
        smtp.Reply = command =>
        {
            var refuses = command.StartsWith("RCPT TO:<b@", StringComparison.Ordinal);
            app.Clock.Advance(refuses ? delay : TimeSpan.Zero);
            return refuses ? "550 5.1.1 No such user" : null;
        };
        async Task<List<string>> NotMailedAsync()
        {
            var page = await team.Admin.PostAsync(
                $"{team.Root}/members/invitations", ("email", "a@x.test b@x.test c@x.test d@x.test"), ("role", "Analyst"))
                .RefusedAsync(HttpStatusCode.OK);
            Assert.Contains("have not been mailed", page.Text(".notice"));
            return page.Texts(".setting:has(code) h2");
        }

        Assert.Equal(["b@x.test"], await NotMailedAsync());
        Assert.Equal(3, smtp.Accepted);

        delay = TimeSpan.FromSeconds(30);
        Assert.Equal(["b@x.test", "c@x.test", "d@x.test"], await NotMailedAsync());
        Assert.Equal(4, smtp.Accepted);
    }

    [Theory]
    [InlineData("typo.example.com, Bo <bo@x.test>", "typo.example.com")]
    [InlineData("Typo.Example.COM Bo <bo@x.test>", "Typo.Example.COM")]
    [InlineData("al(at)example.com,Berg, Bo <bo@x.test>", "al(at)example.com")]
    [InlineData("typo, other, Bo <bo@x.test>", "typo other")]
    [InlineData("typo.example.com, \"Berg, Bo\" <bo@x.test>", "typo.example.com")]
    [InlineData("typo.example.com\tbo@x.test", "typo.example.com")]
    [InlineData("de la Tour, Bo J.R., Ph.D. <bo@x.test>", "")]
    [InlineData("\"example.com, help\" <bo@x.test>", "")]
    [InlineData("כהן, דנה <bo@x.test>", "")]
    [InlineData("bo.berg <bo.berg@x.test>", "")]
    public void A_mistyped_address_does_not_pass_for_part_of_the_next_name(string list, string unclear)
    {
        var found = EmailAddress.ParseSeveral(list);

        Assert.Equal(unclear, string.Join(' ', found.Invalid));
        Assert.Single(found.Addresses);
    }
}

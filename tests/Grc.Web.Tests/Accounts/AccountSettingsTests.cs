using Comments;
using Grc.Web.Accounts;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Grc.Web.Tests.Accounts;

public class AccountSettingsTests
{
    [Theory]
    [InlineData("SignIn:AttemptsPerMinute", "0", "SignIn:AttemptsPerMinute")]
    [InlineData("SignIn:AttemptsPerMinute", "many", "SignIn:AttemptsPerMinute")]
    [InlineData("SingleSignOn:Authority", "http://id.example.test", "SingleSignOn:Authority must be")]
    [InlineData("SingleSignOn:Authority", "id.example.test", "SingleSignOn:Authority must be")]
    [InlineData("SingleSignOn:Authority", "https://id.example.test", "SingleSignOn:ClientId")]
    [InlineData("SingleSignOn:ClientId", "comments", "SingleSignOn:Authority must be")]
    [InlineData("SingleSignOn:Authority", "https://login.microsoftonline.com/common/v2.0", "YOUR-DIRECTORY-ID")]
    [InlineData("SingleSignOn:Authority", "https://login.microsoftonline.us/Organizations/", "YOUR-DIRECTORY-ID")]
    [InlineData("Secrets:Key", "a password", "openssl rand")]
    [InlineData("Secrets:PreviousKey", "c2hvcnQ=", "openssl rand")]
    [InlineData("Requests:QueueLength", "-1", "Requests:QueueLength")]
    [InlineData("Comments:Mail:OAuth:TokenUrl", "http://id.example.test/token", "TokenUrl must be")]
    [InlineData("Comments:Mail:OAuth:TokenUrl", "https://id.example.test/token", "ClientSecret are needed")]
    [InlineData("Comments:Mail:OAuth:ClientId", "comments", "TokenUrl must be")]
    public async Task A_bad_setting_stops_start_up_with_its_name(string name, string value, string message)
    {
        var folder = Directory.CreateTempSubdirectory("grc-test-");
        await using var app = Setup.Startup.CreateBuilder([$"--DataDirectory={folder.FullName}", $"--{name}={value}"])
            .Build();
        folder.Delete(recursive: true);

        var failure = Assert.ThrowsAny<Exception>(app.Services.GetRequiredService<IStartupValidator>().Validate);

        Assert.Contains(message, failure.Message);
    }

    [Theory]
    [InlineData("https://grc.example.test/app/", "urls", "http://*:8080", "https://grc.example.test/app")]
    [InlineData(null, "urls", "http://*:8080;https://*:8443", "http://localhost:8080")]
    [InlineData(null, "urls", "http://127.0.0.1:8080/", "http://127.0.0.1:8080")]
    [InlineData(null, "Kestrel:Endpoints:Web:Url", "https://[::]:8443", "https://localhost:8443")]
    [InlineData(null, "http_ports", "8080;8081", "http://localhost:8080")]
    [InlineData(null, "urls", "", "http://localhost:5000")]
    public void A_printed_link_starts_with_the_public_address_or_else_where_the_app_listens(
        string? publicUrl, string name, string value, string expected)
    {
        var options = Options.Create(new CommentOptions { PublicUrl = publicUrl is null ? null : new(publicUrl) });
        var configuration = new ConfigurationBuilder().AddInMemoryCollection([new(name, value)]).Build();

        Assert.Equal(expected, new PublicAddress(options, configuration).ForCommand);
    }

    [Fact]
    public async Task No_token_or_password_reaches_the_logs_even_at_the_lowest_level()
    {
        using var log = new LogRecorder();
        await using var app = new GrcApp
        {
            Settings = { ["Logging:LogLevel:Default"] = "Trace", ["Logging:LogLevel:Microsoft.AspNetCore"] = "Trace" },
            ChangeServices = services => services.AddLogging(logging => logging.ClearProviders().AddProvider(log)),
        };
        var (ours, theirs, browser) = (await app.NewTeamAsync(), await app.NewTeamAsync(), app.SignedOut());
        var invitation = await ours.InviteAsync(theirs.Analyst.Email);
        var reset = await app.NewResetTokenAsync(theirs.Analyst.Email);

        await browser.PageAsync($"/account/reset-password?token={reset}");
        await browser.ResetAsync(reset);
        var back = await browser.TrySignInAsync(
            theirs.Analyst.Email, Steps.OtherPassword, $"/account/invitation?token={invitation}");
        await browser.PageAsync(back.Location());
        await browser.AcceptAsync(invitation);

        Assert.Contains(log.Lines, line => line.Contains("joined as Analyst"));
        Assert.All(
            [invitation, reset.Split('.')[1], Steps.OtherPassword, Person.Password],
            secret => Assert.DoesNotContain(log.Lines, line => line.Contains(secret)));
    }
}

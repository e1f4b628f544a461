using System.Security.Cryptography;
using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public class SecretTests
{
    private readonly string _key = NewKey();

    [Fact]
    public async Task A_key_encrypts_what_is_stored_and_everything_goes_on_working_also_under_a_new_key_and_under_none()
    {
        await using var app = new GrcApp();
        var me = (await app.NewTeamAsync()).Analyst;
        var (authenticator, _, codes) = await me.TurnOnAuthenticatorAsync();
        var link = $"/account/reset-password?token={await app.NewResetTokenAsync(me.Email)}";
        string[] secrets = [authenticator, codes[^1], "<masterKey"];
        Assert.All(secrets, secret => Assert.Contains(secret, Stored(app)));
        var next = NewKey();
        List<GrcApp> instances = [];

        foreach (var (step, (key, previous)) in new[] { (_key, ""), (next, _key), ("", next) }.Index())
        {
            var instance = app.NewInstance();
            instances.Add(instance);
            (instance.Settings["Secrets:Key"], instance.Settings["Secrets:PreviousKey"]) = (key, previous);
            var browser = instance.SignedOut();
            await browser.PageAsync(link);
            await browser.TrySignInAsync(me.Email);
            await browser.PostAsync(
                "/account/second-factor", ("code", step == 1 ? Steps.CodeFor(authenticator, 1) : codes[step]));

            Assert.True(await browser.IsSignedInAsync());
            Assert.All(secrets, secret => Assert.Equal(key == "", Stored(app).Contains(secret)));
            if (step == 0 && TestDatabase.Provider == DatabaseProvider.Sqlite)
            {
                Assert.All(secrets, secret => Assert.Empty(app.FilesHolding(secret)));
            }
        }

        foreach (var instance in instances)
        {
            await instance.DisposeAsync();
        }
    }

    [Fact]
    public async Task A_missing_or_wrong_key_stops_the_start_and_changes_nothing_and_the_documented_way_out_works()
    {
        await using var app = new GrcApp { Settings = { ["Secrets:Key"] = _key } };
        var me = (await app.NewTeamAsync()).Analyst;
        await me.TurnOnAuthenticatorAsync();
        var stored = Stored(app);

        foreach (var (key, message) in new[] { ("", "Secrets:Key must be set"), (NewKey(), "Secrets:Key is not the key") })
        {
            app.Settings["Secrets:Key"] = key;
            var (exitCode, _, error) = await app.RunAsync("migrate");
            Assert.Equal((1, stored), (exitCode, Stored(app)));
            Assert.StartsWith(message, error);
        }

        await app.InScopeAsync(null, services => services.GetRequiredService<GrcDb>().Database.ExecuteSqlRawAsync(
            Docs.Block("people.md", "sql")));
        await using var restarted = app.NewInstance();
        Assert.True(await restarted.CanSignInAsync(me.Email));
    }

    private static string NewKey() => Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    private static string Stored(GrcApp app)
    {
        using var scope = app.Services.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
        return string.Join('\n', [.. db.Set<ProtectionKey>().Select(key => key.Xml), .. db.UserTokens.Select(token => token.Value).Order()]);
    }
}

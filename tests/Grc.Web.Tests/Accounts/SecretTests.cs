using System.Security.Cryptography;
using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public class SecretTests
{
    private static readonly bool HasKeyFile = TestDatabase.Provider == DatabaseProvider.Sqlite;

    private readonly string _key = NewKey();

    [Fact]
    public async Task A_key_encrypts_what_is_stored_and_everything_goes_on_working_also_under_a_new_key_and_under_none()
    {
        await using var app = new GrcApp();
        var me = (await app.NewTeamAsync()).Analyst;
        var (authenticator, _, codes) = await me.TurnOnAuthenticatorAsync();
        var link = $"/account/reset-password?token={await app.NewResetTokenAsync(me.Email)}";
        string[] secrets = [authenticator, "<masterKey"];
        Assert.All(secrets, secret => Assert.Equal(!HasKeyFile, Stored(app).Contains(secret)));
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
            Assert.All(secrets, secret => Assert.Equal(key == "" && !HasKeyFile, Stored(app).Contains(secret)));
            Assert.DoesNotContain(codes[^1], Stored(app));
            if (step == 0 && HasKeyFile)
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
        var team = await app.NewTeamAsync();
        var me = team.Analyst;
        await me.TurnOnAuthenticatorAsync();
        var stored = Stored(app);

        foreach (var (key, message) in new[] { ("", "Secrets:Key must be set"), (NewKey(), "Secrets:Key is not the key") })
        {
            app.Settings["Secrets:Key"] = key;
            var (exitCode, _, error) = await app.RunAsync("migrate");
            Assert.Equal((1, stored), (exitCode, Stored(app)));
            Assert.StartsWith(message, error);
            Assert.Contains("discard-secrets", error);
        }

        Assert.Contains($"turned off: {me.Email}", (await app.RunAsync("discard-secrets")).Output);
        await using var restarted = app.NewInstance();
        Assert.True(await restarted.CanSignInAsync(me.Email));
        var admin = restarted.SignedOut();
        await admin.TrySignInAsync(team.Admin.Email);
        Assert.Contains("turned off the authenticator app of Ana Lyst", (await admin.PageAsync($"{team.Root}/comments/log")).Text("main"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Recovery_codes_that_an_earlier_version_stored_are_hashed_at_the_start_and_still_work_once(bool wereSealed)
    {
        await using var app = new GrcApp { Settings = { ["Secrets:Key"] = wereSealed ? _key : "" } };
        var me = (await app.NewTeamAsync()).Analyst;
        await me.TurnOnAuthenticatorAsync();
        await app.InScopeAsync(null, async services =>
        {
            var db = services.GetRequiredService<GrcDb>();
            var hashed = await db.UserTokens.SingleAsync(token => token.Name == "RecoveryCodeHashes");
            var value = new SecretBox(new() { Key = app.Settings["Secrets:Key"] }, file: null)
                .Seal("BCDFG-23456;HJKMN-789PQ", $"{hashed.UserId} RecoveryCodes");
            db.Remove(hashed);
            db.Add(new IdentityUserToken<string>
            {
                UserId = hashed.UserId,
                LoginProvider = "[AspNetUserStore]",
                Name = "RecoveryCodes",
                Value = value,
            });
            return await db.SaveChangesAsync();
        });

        await using var upgraded = app.NewInstance();

        foreach (var (code, works) in new[] { ("hjkmn-789pq", true), ("HJKMN-789PQ", false), ("BCDFG23456", true) })
        {
            var browser = upgraded.SignedOut();
            await browser.TrySignInAsync(me.Email);
            Assert.DoesNotContain("BCDFG", Stored(app));
            Assert.Empty(app.FilesHolding("BCDFG-23456"));
            await browser.PostAsync("/account/second-factor", ("code", code));
            Assert.Equal(works, await browser.IsSignedInAsync());
        }
    }

    private static string NewKey() => Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    private static string Stored(GrcApp app)
    {
        using var scope = app.Services.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
        return string.Join('\n', [.. db.Set<ProtectionKey>().Select(key => key.Xml), .. db.UserTokens.Select(token => token.Value).Order()]);
    }
}

using System.Security.Cryptography;
using Grc.Web.Data;

namespace Grc.Web.Tests.Accounts;

public class KeyFileTests
{
    public KeyFileTests() => Skip.If(TestDatabase.Provider != DatabaseProvider.Sqlite, "Only SQLite has a key file.");

    [SkippableFact]
    public async Task First_starts_at_once_make_one_private_key_and_a_backup_holds_neither_it_nor_a_readable_secret()
    {
        await using var app = new GrcApp();

        var starts = await Task.WhenAll(Task.Run(() => app.RunAsync("migrate")), Task.Run(() => app.RunAsync("migrate")));

        Assert.All(starts, start => Assert.True(start.ExitCode == 0, start.Error));
        var key = (await File.ReadAllTextAsync(app.KeyFile())).Trim();
        Assert.Equal(32, Convert.FromBase64String(key).Length);
        Assert.True(OperatingSystem.IsWindows()
            || File.GetUnixFileMode(app.KeyFile()) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
        var me = (await app.NewTeamAsync()).Analyst;
        var (authenticator, _, codes) = await me.TurnOnAuthenticatorAsync();
        await using var copy = await app.RestoreElsewhereAsync(withKeyFile: false);
        Assert.NotEmpty(copy.FilesHolding(me.Email));
        Assert.All([key, authenticator, codes[0], "<masterKey"], secret => Assert.Empty(copy.FilesHolding(secret)));
    }

    [SkippableFact]
    public async Task A_restore_without_the_right_key_names_the_file_and_the_way_out_and_with_it_loses_nothing()
    {
        await using var app = new GrcApp();
        var me = (await app.NewTeamAsync()).Analyst;
        var codes = (await me.TurnOnAuthenticatorAsync()).RecoveryCodes;
        await using var copy = await app.RestoreElsewhereAsync(withKeyFile: false);
        async Task AssertRefusedAsync(string reason)
        {
            var (exitCode, _, error) = await copy.RunAsync("reset-password", me.Email);
            Assert.Equal(1, exitCode);
            Assert.All([reason, copy.KeyFile(), "discard-secrets"], part => Assert.Contains(part, error));
        }

        await AssertRefusedAsync("There is no");
        Assert.False(File.Exists(copy.KeyFile()));
        await File.WriteAllTextAsync(copy.KeyFile(), "");
        await AssertRefusedAsync("does not hold 32 bytes");
        await File.WriteAllTextAsync(copy.KeyFile(), Convert.ToBase64String(RandomNumberGenerator.GetBytes(32)));
        await AssertRefusedAsync("does not hold the key");
        File.Copy(app.KeyFile(), copy.KeyFile(), overwrite: true);

        Assert.Contains("nothing was discarded", (await copy.RunAsync("discard-secrets")).Output);
        var browser = copy.SignedOut();
        await browser.TrySignInAsync(me.Email);
        await browser.PostAsync("/account/second-factor", ("code", codes[0]));
        Assert.True(await browser.IsSignedInAsync());
    }
}

using System.Text.RegularExpressions;
using Grc.Web.Tests.Release;

namespace Grc.Web.Tests.Faults;

public class FirstStartTests : ProcessTest
{
    [Fact]
    public async Task Killed_during_the_first_migration_the_app_starts_again_unaided()
    {
        // The migration may end before the kill arrives. That attempt shows nothing, and later ones aim earlier.
        for (var attempt = 0; attempt < 20; attempt++)
        {
            await using var app =
                new Installation { Settings = { ["Logging:LogLevel:Microsoft.EntityFrameworkCore"] = "Information" } };
            var first = app.Launch();
            await first.LineWithAsync(attempt < 3 ? "CREATE TABLE \"accounts\"" : "Applying migration");
            first.Kill();
            if (await app.NumberAsync("SELECT COUNT(*) FROM __EFMigrationsHistory") > 0)
            {
                continue;
            }

            Assert.Equal(1, await app.NumberAsync("SELECT COUNT(*) FROM __EFMigrationsLock"));
            await app.StartAsync();
            await (await app.SignInAsync("admin")).PageAsync($"{Installation.Root}/comments");
            await app.AssertVerifiesAsync();
            return;
        }

        Assert.Fail("No kill arrived during the migration.");
    }

    [Fact]
    public async Task A_start_that_creates_a_database_names_it()
    {
        await using var app = new Installation { Settings = { ["Demo"] = "false", ["Logging:LogLevel:Default"] = "Information" } };

        Assert.Contains($"a new one was created at {app.SqliteFile}.", (await app.StartAsync()).Output);
    }

    [Fact]
    public async Task Migrate_names_the_database_of_the_release_that_it_upgrades_and_the_old_head_still_verifies()
    {
        await using var app = new Installation { Settings = { ["Demo"] = "false" } };
        var released = new ReleasedData("1.0.0", app);
        await released.LoadAsync();

        Assert.Matches($@"Upgraded {Regex.Escape(app.SqliteFile)} from migration \d+_Initial\.", (await app.RunAsProcessAsync("migrate")).Output);

        var head = released.Read("head.txt").Trim();
        Assert.Contains("The log is intact", (await app.RunAsProcessAsync("verify", "--tenant", "acme", "--head", head)).Output);
    }

    [Fact]
    public async Task Migrate_can_run_twice_at_once_and_refuses_a_database_from_a_later_version()
    {
        await using var app = new Installation { Settings = { ["Demo"] = "false" } };

        var runs = await Task.WhenAll(app.RunAsProcessAsync("migrate"), app.RunAsProcessAsync("migrate"));

        Assert.All(
            runs, run => Assert.Equal((0, true, ""), (run.ExitCode, run.Output.Contains("up to date"), run.Error)));
        Assert.Single(runs, run => run.Output.Contains($"Created {app.SqliteFile} as a new database."));
        Assert.Single(runs, run => run.Output.Contains($"{app.SqliteFile} needed no change."));
        Assert.Contains($"\"acme\" in {app.SqliteFile}.", (await app.RunAsProcessAsync("verify", "--tenant", "acme")).Error);
        Assert.Equal(0, await app.NumberAsync("SELECT COUNT(*) FROM tenants"));

        await app.QueryAsync<string>(
            "INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Later', '99') RETURNING MigrationId");
        var (exitCode, _, error) = await app.RunAsProcessAsync("migrate");
        Assert.Equal(1, exitCode);
        Assert.Contains("29990101000000_Later, which this version does not know", error);
    }
}

using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Faults;

public class BackupTests : ProcessTest
{
    [Fact]
    public async Task A_backup_made_under_load_starts_verifies_and_holds_all_that_was_confirmed_before_it()
    {
        await using Installation app = new(), restored = new();
        await app.StartAsync();
        await using var crowd = new Crowd(app, expectsFaults: false);
        await crowd.StartAsync();
        await crowd.WritesAsync(50);
        var before = crowd.Ledger.Confirmed.Keys.ToHashSet();

        var (exitCode, _, error) = await app.RunAsProcessAsync("backup", restored.SqliteFile);

        await crowd.FinishAsync();
        Assert.True(exitCode == 0, error);
        Assert.Equal([restored.SqliteFile], Directory.GetFiles(restored.Folder));
        Assert.True(
            OperatingSystem.IsWindows() || !File.GetUnixFileMode(restored.SqliteFile).HasFlag(UnixFileMode.OtherRead));
        File.Copy(app.KeyFile(), restored.KeyFile());
        await restored.StartAsync();
        await (await restored.SignInAsync("admin")).PageAsync($"{Installation.Root}/comments");
        await restored.AssertVerifiesAsync();
        Assert.Subset((await restored.QueryAsync<string>("SELECT body FROM comment_versions")).ToHashSet(), before);
        Assert.Equal(["wal"], await restored.QueryAsync<string>("PRAGMA journal_mode"));
    }

    [Fact]
    public async Task A_backup_that_cannot_be_made_says_why_and_leaves_the_files_as_they_were()
    {
        await using var app = new Installation();
        var copy = Path.Combine(app.Folder, "copy.db");
        await AssertRefusedAsync(copy, "There is no database at");

        await File.WriteAllTextAsync(app.SqliteFile, "This is not a database, though it has the name of one.");
        await AssertRefusedAsync(app.SqliteFile, "already exists");
        await AssertRefusedAsync(copy, "file is not a database");
        var missing = Path.Combine(app.Folder, "missing");
        await AssertRefusedAsync(Path.Combine(missing, "copy.db"), $"there is no folder {missing}.");

        app.Settings["Database:Provider"] = "PostgreSql";
        app.Settings["ConnectionStrings:Default"] = $"Host={app.Folder};Database=grc";
        await AssertRefusedAsync(copy, "use pg_dump");

        async Task AssertRefusedAsync(string file, string reason)
        {
            var before = Directory.GetFiles(app.Folder).Select(File.ReadAllText).ToList();
            var (exitCode, _, error) = await app.RunAsProcessAsync("backup", file);
            Assert.Equal(1, exitCode);
            Assert.Contains(reason, error);
            Assert.Equal(before, Directory.GetFiles(app.Folder).Select(File.ReadAllText));
        }
    }
}

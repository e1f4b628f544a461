using Grc.Web.Data;
using Grc.Web.Data.Sqlite;

namespace Grc.Web.Tests.Operations;

public class PartialBackupTests
{
    [SkippableFact]
    public async Task A_backup_sweeps_what_killed_ones_left_in_its_folder_but_not_a_running_one_or_other_files()
    {
        Skip.If(TestDatabase.Provider != DatabaseProvider.Sqlite, "The command copies only SQLite.");
        await using var app = new GrcApp();
        await app.RunAsync("migrate");
        var folder = Directory.CreateDirectory(Path.Combine(app.Settings["DataDirectory"]!, "backups")).FullName;
        using var running = PartialBackup.Start(Path.Combine(folder, "tuesday.db"));
        string[] kept = [running.FilePath, Path.Combine(folder, "sunday.db"), Path.Combine(folder, "download.zip.partial")];
        var killed = Path.Combine(folder, $"monday.db.{Path.GetRandomFileName()}.partial");
        foreach (var file in kept.Concat([killed, $"{killed}-journal", $"{killed}.lock"]))
        {
            await File.WriteAllTextAsync(file, "Some pages");
        }

        var backup = Path.Combine(folder, "wednesday.db");
        var (exitCode, _, error) = await app.RunAsync("backup", backup);

        Assert.True(exitCode == 0, error);
        Assert.Equal(kept.Concat([backup, $"{running.FilePath}.lock"]).Order(), Directory.GetFiles(folder).Order());
    }
}

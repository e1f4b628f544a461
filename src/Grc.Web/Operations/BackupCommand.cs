using System.CommandLine;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Grc.Web.Hosting;
using Microsoft.Data.Sqlite;

namespace Grc.Web.Operations;

internal static class BackupCommand
{
    public static Command Create(AppRunner app)
    {
        var file = new Argument<string>("FILE") { Description = "The copy to make. It must not exist yet." };
        var command = new Command("backup", "Copy the SQLite database to a file, also while serving.") { file };
        // A backup before an upgrade must not do the upgrade.
        command.SetAction((parsed, cancellationToken) => app.RunOnDatabaseAsItIsAsync(
            services => RunAsync(services.GetRequiredService<GrcDb>(), parsed.GetRequiredValue(file), cancellationToken)));
        return command;
    }

    private static async Task RunAsync(GrcDb db, string file, CancellationToken cancellationToken)
    {
        if (db is not SqliteDb { FilePath: var source })
        {
            var tool = db.Database.IsNpgsql() ? "pg_dump" : "BACKUP DATABASE";
            throw new CommandFailedException($"backup copies SQLite databases only. For this one, use {tool}.");
        }

        await db.RequireExistingAsync(cancellationToken);
        if (Path.Exists(file))
        {
            throw new CommandFailedException(
                $"{file} already exists, and a backup never overwrites. Give a new file's name.");
        }

        try
        {
            SqliteFile.Copy(source, Path.GetFullPath(file));
        }
        catch (DirectoryNotFoundException)
        {
            throw new CommandFailedException(
                $"The backup \"{file}\" could not be written: there is no folder {Path.GetDirectoryName(Path.GetFullPath(file))}.");
        }
        catch (Exception failure)
            when (failure is SqliteException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandFailedException($"The backup \"{file}\" could not be written: {failure.Message}");
        }

        await Console.Out.WriteLineAsync($"Copied {source} to {Path.GetFullPath(file)}");
    }
}

using System.CommandLine;
using Grc.Web.Commands;
using Grc.Web.Data;

namespace Grc.Web.Operations;

internal static class MigrateCommand
{
    public static Command Create(AppRunner app)
    {
        var command = new Command("migrate", "Create the database or bring it up to date, without serving.");
        // The runner migrates before any command, so this one has only to report.
        command.SetAction((_, cancellationToken) => app.RunAsync(
            async services =>
            {
                var applied = await services.GetRequiredService<GrcDb>().Database
                    .GetAppliedMigrationsAsync(cancellationToken);
                Console.WriteLine($"The database is up to date, at migration {applied.Last()}.");
            },
            cancellationToken));
        return command;
    }
}

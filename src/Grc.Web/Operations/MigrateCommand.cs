using System.CommandLine;
using Grc.Web.Commands;
using Grc.Web.Data;

namespace Grc.Web.Operations;

internal static class MigrateCommand
{
    public static Command Create(AppRunner app)
    {
        var command = new Command("migrate", "Create the database or bring it up to date, without serving.");
        command.SetAction((_, cancellationToken) => app.RunOnDatabaseAsItIsAsync(async services =>
        {
            var before = await app.PrepareAsync(services, cancellationToken);
            var db = services.GetRequiredService<GrcDb>();
            var now = (await db.Database.GetAppliedMigrationsAsync(cancellationToken)).Last();
            Console.WriteLine($"The database is up to date, at migration {now}.");
            Console.WriteLine(
                before is null ? $"Created {db.Place} as a new database. If you meant to upgrade one, check the settings."
                : before == now ? $"{db.Place} needed no change."
                : $"Upgraded {db.Place} from migration {before}.");
        }));
        return command;
    }
}

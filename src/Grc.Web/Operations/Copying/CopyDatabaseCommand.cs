using System.CommandLine;
using Comments;
using Grc.Web.Accounts.Keys;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Grc.Web.Hosting;
using Microsoft.Data.Sqlite;

namespace Grc.Web.Operations.Copying;

internal static class CopyDatabaseCommand
{
    public static Command Create(AppRunner app)
    {
        var provider = new Option<string>("--to-provider")
        {
            Description = "PostgreSql or SqlServer.",
            HelpName = "NAME",
            Required = true,
        };
        var connection = new Option<string>("--to")
        {
            Description = "The connection string of a new or empty database.",
            HelpName = "CONNECTION",
            Required = true,
        };
        var command = new Command("copy-database", "Copy a SQLite installation to a database server. Stop the app first.")
        {
            provider, connection,
        };
        command.SetAction((parsed, cancellationToken) => app.RunOnDatabaseAsItIsAsync(async services =>
        {
            var source = services.GetRequiredService<GrcDb>() as SqliteDb ?? throw new CommandFailedException(
                "copy-database copies from SQLite. Run it with the settings that the app has now.");
            await source.RequireExistingAsync(cancellationToken);
            await using var target = BuildTarget(app, parsed.GetRequiredValue(provider), parsed.GetRequiredValue(connection));
            await app.PrepareAsync(services, cancellationToken);
            try
            {
                await new CopyDatabase(source, services.GetRequiredService<SecretBox>(), target.Services, Console.Error)
                    .RunAsync(cancellationToken);
                await VerifyAsync(target.Services, cancellationToken);
            }
            catch (Exception failure) when (Drivers.FailureBehind(failure) is { } cause and not SqliteException)
            {
                throw new CommandFailedException($"The target failed (see --to): {DatabaseFailure.Describe(cause)}");
            }

            Console.WriteLine(
                "The copy is whole. Set Database:Provider and ConnectionStrings:Default to it, and start the app.");
            if (target.Services.GetRequiredService<SecretBox>().KeySource is null)
            {
                Console.WriteLine(
                    "A database server has no key file, so the copy's secrets are not encrypted. Set Secrets:Key to encrypt them.");
            }
        }));
        return command;
    }

    private static WebApplication BuildTarget(AppRunner app, string provider, string connection)
    {
        if (provider.ToUpperInvariant() is not ("POSTGRESQL" or "SQLSERVER"))
        {
            throw new CommandFailedException("--to-provider must be PostgreSql or SqlServer.");
        }

        try
        {
            return app.BuildForCommand($"--Database:Provider={provider}", $"--ConnectionStrings:Default={connection}");
        }
        catch (CommandFailedException refusal)
        {
            throw new CommandFailedException(refusal.Message.Replace("ConnectionStrings:Default", "--to"));
        }
    }

    private static async Task VerifyAsync(IServiceProvider target, CancellationToken cancellationToken)
    {
        await using var scope = target.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
        List<string> failed = [];
        foreach (var slug in await db.Tenants.Select(tenant => tenant.Id).OrderBy(slug => slug).ToListAsync(
            cancellationToken))
        {
            db.TenantId = slug;
            var result =
                await scope.ServiceProvider.GetRequiredService<Discussions>().VerifyLogAsync(null, cancellationToken);
            Console.WriteLine(
                $"{slug}: {result.Problem ?? $"The log is intact: {result.Entries} entries, head {result.Head}"}");
            if (!result.IsIntact && !result.OnlyRecordsOutsideChanges)
            {
                failed.Add(slug);
            }
        }

        if (failed is not [])
        {
            throw new CommandFailedException(
                $"Everything was copied, but the log fails for: {string.Join(", ", failed)}. "
                + "Run verify on the SQLite database to see whether it did so before.");
        }
    }
}

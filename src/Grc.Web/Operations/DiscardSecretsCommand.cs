using System.CommandLine;
using Grc.Web.Accounts;
using Grc.Web.Accounts.Authenticator;
using Grc.Web.Accounts.Keys;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Members;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Operations;

internal static class DiscardSecretsCommand
{
    public static Command Create(AppRunner app)
    {
        var command = new Command("discard-secrets", "Give up the stored secrets whose key is lost, so that the app can start.");
        command.SetAction((_, cancellationToken) => app.RunOnDatabaseAsItIsAsync(async services =>
        {
            await services.GetRequiredService<GrcDb>().RequireExistingAsync(cancellationToken);
            // The usual preparation would stop at the missing key.
            await DatabaseSetup.PrepareAsync(
                services, addFirstRows: () => DiscardAsync(services, cancellationToken), cancellationToken);
        }));
        return command;
    }

    private static async Task DiscardAsync(IServiceProvider services, CancellationToken cancellationToken)
    {
        var (db, box) = (services.GetRequiredService<GrcDb>(), services.GetRequiredService<SecretBox>());
        var users = services.GetRequiredService<UserManager<Account>>();
        await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
        var keys = (await db.Set<ProtectionKey>().ToListAsync(cancellationToken)).FindAll(key => !box.CanOpen(key.Xml));
        var accountIds = (await db.UserTokens.AsNoTracking().ToListAsync(cancellationToken))
            .Where(token => !box.CanOpen(token.Value ?? "")).Select(token => token.UserId).Distinct().ToList();
        if (keys.Count + accountIds.Count == 0)
        {
            Console.WriteLine("Every stored secret can be read, so nothing was discarded.");
            return;
        }

        db.RemoveRange(keys);
        await db.SaveChangesAsync(cancellationToken);
        await db.SignIns.ExecuteDeleteAsync(cancellationToken);
        List<string> addresses = [];
        foreach (var accountId in accountIds)
        {
            var account = (await users.FindByIdAsync(accountId))!;
            if (!(await users.RemoveAuthenticatorAsync(db, account)).Succeeded)
            {
                throw new CommandFailedException("An account was changed at the same moment. Stop the app, and try again.");
            }

            await services.GetRequiredService<AccountLog>().AuthenticatorRemovedAsync(accountId);
            addresses.Add(account.Email!);
        }

        await transaction.CommitAsync(cancellationToken);
        Console.WriteLine("The secrets are discarded. Everybody is signed out, and each webhook needs a new secret.");
        Console.WriteLine($"Authenticator apps turned off: {string.Join(", ", addresses.Order().DefaultIfEmpty("none"))}");
    }
}

using System.CommandLine;
using Grc.Web.Accounts;
using Grc.Web.Accounts.Authenticator;
using Grc.Web.Accounts.Passwords;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Members;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Operations;

internal static class ResetPasswordCommand
{
    public static Command Create(AppRunner app)
    {
        var email = new Argument<string>("EMAIL") { Description = "The account's e-mail address." };
        var remove = new Option<bool>("--remove-authenticator")
        {
            Description = "Also turn off its authenticator app and void its recovery codes, at once.",
        };
        var command =
            new Command("reset-password", "Print a one-time link that sets an account's password.") { email, remove };
        command.SetAction((parsed, cancellationToken) => app.RunAsync(
            services => RunAsync(services, parsed.GetRequiredValue(email), parsed.GetValue(remove)), cancellationToken));
        return command;
    }

    private static async Task RunAsync(IServiceProvider services, string email, bool removeAuthenticator)
    {
        var users = services.GetRequiredService<UserManager<Account>>();
        var db = services.GetRequiredService<GrcDb>();
        var account = await users.FindByAddressAsync(email)
            ?? throw new CommandFailedException($"There is no account with the address \"{email}\".");
        if (!await services.GetRequiredService<IUserConfirmation<Account>>().IsConfirmedAsync(users, account))
        {
            throw new CommandFailedException(
                $"{account.Email} is a demo account, which cannot sign in while Demo is off.");
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        var (log, wasOn) = (services.GetRequiredService<AccountLog>(), account.TwoFactorEnabled);
        if (removeAuthenticator && !(await users.RemoveAuthenticatorAsync(db, account)).Succeeded)
        {
            throw new CommandFailedException("The account was changed at the same moment. Run the command again.");
        }

        if (removeAuthenticator && wasOn)
        {
            await log.AuthenticatorRemovedAsync(account.Id);
        }

        var path = await services.GetRequiredService<PasswordReset>().NewPathAsync(account);
        await log.PasswordLinkIssuedAsync(account.Id);
        await transaction.CommitAsync();

        var tenants = await db.Members.IgnoreQueryFilters()
            .Where(member => member.AccountId == account.Id && member.IsActive)
            .Select(member => member.TenantId).OrderBy(slug => slug).ToListAsync();
        await Console.Error.WriteLineAsync($"""
            {account.Name} <{account.Email}> is a member of: {string.Join(", ", tenants.DefaultIfEmpty("no tenant"))}.
            The account's authenticator app is {(account.TwoFactorEnabled ? "on, and stays on" : "off")}.
            Give this link to that person and to nobody else. It works once, for {PasswordReset.LifetimeHours} hours.
            """);
        await Console.Out.WriteLineAsync(services.GetRequiredService<PublicAddress>().ForCommand + path);
    }
}

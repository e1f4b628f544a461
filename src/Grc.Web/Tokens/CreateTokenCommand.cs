using System.CommandLine;
using FluentValidation;
using Grc.Web.Accounts;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Grc.Web.Tokens;

internal static class CreateTokenCommand
{
    public static Command Create(AppRunner app)
    {
        var email = new Argument<string>("EMAIL") { Description = "The member whom it acts as." };
        var tenant = new Option<string>("--tenant") { Description = "The tenant's slug.", HelpName = "SLUG", Required = true };
        var name = new Option<string>("--name") { Description = "What will use it.", HelpName = "NAME", Required = true };
        var readOnly = new Option<bool>("--read-only") { Description = "It can read, but not write." };
        var days = new Option<int>("--days")
        {
            Description = "How long it lasts.",
            DefaultValueFactory = _ => TokenForm.DefaultDays,
        };
        var command = new Command("create-token", "Print a new token for the API.") { email, tenant, name, readOnly, days };
        command.SetAction((parsed, cancellationToken) => app.RunInTenantAsync(
            parsed.GetRequiredValue(tenant),
            services => RunAsync(
                services,
                parsed.GetRequiredValue(email),
                new()
                {
                    Name = parsed.GetRequiredValue(name),
                    ReadOnly = parsed.GetValue(readOnly),
                    Days = parsed.GetValue(days),
                },
                cancellationToken),
            cancellationToken));
        return command;
    }

    private static async Task RunAsync(
        IServiceProvider services, string email, TokenForm form, CancellationToken cancellationToken)
    {
        if (services.GetRequiredService<IValidator<TokenForm>>().Validate(form).Errors is [var error, ..])
        {
            throw new CommandFailedException($"--{error.PropertyName.ToLowerInvariant()}: {error.ErrorMessage}");
        }

        var db = services.GetRequiredService<GrcDb>();
        var account = await services.GetRequiredService<UserManager<Account>>().FindByAddressAsync(email);
        var (accountId, demoIsOn) = (account?.Id, services.GetRequiredService<IOptions<AppSettings>>().Value.Demo);
        var workspace = await Workspace.LoadAsync(db, services.GetRequiredService<TimeProvider>(), cancellationToken);
        var member = await db.Members.SingleOrDefaultAsync(one => one.AccountId == accountId, cancellationToken);
        if (member is not { IsActive: true, IsUnconfirmed: false } || !workspace.Admits(member.FirmKey))
        {
            throw new CommandFailedException($"\"{email}\" is not an active member of {db.TenantId}.");
        }

        Console.WriteLine(await services.GetRequiredService<ChangeTokens>().CreateAsync(member.Id, form, cancellationToken)
            ?? throw new CommandFailedException(ChangeTokens.TooMany));
        await Console.Error.WriteLineAsync($"It acts as {account!.Name} for {form.Days} days, and is not shown again."
            + (account.IsDemo && !demoIsOn ? " That is a demo account, so it works only where Demo is on." : ""));
    }
}

using System.CommandLine;
using Grc.Web.Accounts.Issued;
using Grc.Web.Accounts.Keys;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Tokens;

namespace Grc.Web.Operations;

internal static class EndSignInsCommand
{
    public static Command Create(AppRunner app)
    {
        var command = new Command(
            "end-sign-ins", "End all sign-ins, password links and API tokens, and replace the keys behind webhooks' secrets.");
        command.SetAction((_, cancellationToken) => app.RunAsync(
            async services =>
            {
                var db = services.GetRequiredService<GrcDb>();
                var tenants = db.ApiTokens.IgnoreQueryFilters().Select(token => token.TenantId).Distinct();
                foreach (var tenantId in await tenants.ToListAsync(cancellationToken))
                {
                    db.TenantId = tenantId;
                    await services.GetRequiredService<ChangeTokens>().EndAllAsync(cancellationToken);
                }

                await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
                var ended = await db.SignIns.ExecuteDeleteAsync(cancellationToken);
                await db.Set<IssuedToken>().ExecuteDeleteAsync(cancellationToken);
                await db.Set<ProtectionKey>().ExecuteDeleteAsync(cancellationToken);
                await transaction.CommitAsync(cancellationToken);
                Console.WriteLine($"Sign-ins ended: {ended}");
                await Console.Error.WriteLineAsync(
                    "Restart any instance that is running, so that it drops the old keys. Each webhook needs a new secret.");
            },
            cancellationToken));
        return command;
    }
}

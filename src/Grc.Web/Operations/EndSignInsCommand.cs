using System.CommandLine;
using Grc.Web.Accounts.Keys;
using Grc.Web.Commands;
using Grc.Web.Data;

namespace Grc.Web.Operations;

internal static class EndSignInsCommand
{
    public static Command Create(AppRunner app)
    {
        var command =
            new Command("end-sign-ins", "End all sign-ins and API tokens, and replace the keys behind cookies and links.");
        command.SetAction((_, cancellationToken) => app.RunAsync(
            async services =>
            {
                var db = services.GetRequiredService<GrcDb>();
                await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
                var ended = await db.SignIns.ExecuteDeleteAsync(cancellationToken);
                var now = services.GetRequiredService<TimeProvider>().GetUtcNow().UtcDateTime;
                await db.ApiTokens.IgnoreQueryFilters().Where(token => token.ExpiresAt > now)
                    .ExecuteUpdateAsync(set => set.SetProperty(token => token.ExpiresAt, now), cancellationToken);
                await db.Set<ProtectionKey>().ExecuteDeleteAsync(cancellationToken);
                await transaction.CommitAsync(cancellationToken);
                Console.WriteLine($"Sign-ins ended: {ended}");
                await Console.Error.WriteLineAsync("Restart any instance that is running, so that it drops the old keys.");
            },
            cancellationToken));
        return command;
    }
}

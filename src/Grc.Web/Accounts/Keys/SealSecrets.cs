using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Keys;

/// <summary>At each start, brings the stored secrets under today's key, or out from under any if there is none.</summary>
internal sealed partial class SealSecrets(GrcDb db, SecretBox box, ILogger<SealSecrets> logger)
{
    public async Task RunAsync(CancellationToken cancellationToken)
    {
        var (isKeyed, mark) = (box.Mark is not null, box.Mark ?? SecretBox.AnyMark);
        var keys = await db.Set<ProtectionKey>().AsNoTracking().Where(key => key.Xml.StartsWith(mark) != isKeyed)
            .ToListAsync(cancellationToken);
        var tokens = await db.UserTokens.AsNoTracking()
            .Where(token => token.Value != null && token.Value.StartsWith(mark) != isKeyed)
            .ToListAsync(cancellationToken);
        if (keys.Count + tokens.Count == 0)
        {
            return;
        }

        await ResealAsync(keys, tokens, cancellationToken);
        LogResealed(keys.Count + tokens.Count, isKeyed ? "encrypted with Secrets:Key" : "decrypted");
        if (db is SqliteDb && await SqliteScrub.RunAsync(db) is { } cause)
        {
            LogNotScrubbed(cause);
        }
    }

    private async Task ResealAsync(
        List<ProtectionKey> keys, List<IdentityUserToken<string>> tokens, CancellationToken cancellationToken)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
        foreach (var key in keys)
        {
            var xml = Reseal(key.Xml, ProtectionKey.PlaceOf(key.Number));
            await db.Set<ProtectionKey>().Where(row => row.Number == key.Number)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Xml, xml), cancellationToken);
        }

        // Unless a running instance has changed it meanwhile, as by using up a recovery code.
        foreach (var token in tokens)
        {
            var value = Reseal(token.Value!, AccountStore.PlaceOf(token.UserId, token.Name));
            await db.UserTokens
                .Where(row => row.UserId == token.UserId && row.LoginProvider == token.LoginProvider && row.Name == token.Name
                    && row.Value == token.Value)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Value, value), cancellationToken);
        }

        await transaction.CommitAsync(cancellationToken);
    }

    private string Reseal(string stored, string place) => box.Seal(box.Open(stored, place), place);

    [LoggerMessage(LogLevel.Information, "{Count} stored secrets are now {State}.")]
    private partial void LogResealed(int count, string state);

    [LoggerMessage(
        LogLevel.Warning, "The secrets' earlier form may remain in the SQLite file until you VACUUM it: {Reason}.")]
    private partial void LogNotScrubbed(string reason);
}

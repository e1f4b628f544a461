using Grc.Web.Data;
using Grc.Web.Data.Sqlite;

namespace Grc.Web.Accounts.Keys;

/// <summary>At each start, under the setup lock: makes the key file if it is needed, and encrypts with the current key.</summary>
internal sealed partial class PrepareSecrets(
    GrcDb db, SecretBox box, HashRecoveryCodes hashRecoveryCodes, ILogger<PrepareSecrets> logger)
{
    public async Task RunAsync(CancellationToken cancellationToken)
    {
        // First, so that a start without the right key leaves no new key file in its place.
        var sealedValues = await db.Set<ProtectionKey>().Select(key => key.Xml).ToListAsync(cancellationToken);
        sealedValues.AddRange(await db.UserTokens.Select(token => token.Value ?? "").ToListAsync(cancellationToken));
        if (!sealedValues.TrueForAll(box.CanOpen))
        {
            throw box.MissingKey();
        }

        box.CreateKeyFileIfNeeded();
        var changed = await hashRecoveryCodes.RunAsync(cancellationToken);
        if (!sealedValues.TrueForAll(box.IsCurrent))
        {
            await using var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
            var resealed = await SealSecrets.RunAsync(db, box, box, cancellationToken);
            await transaction.CommitAsync(cancellationToken);
            LogResealed(resealed, box.KeySource is { } source ? $"encrypted with {source}" : "decrypted");
            changed += resealed;
        }

        if (changed > 0 && db is SqliteDb && await SqliteScrub.RunAsync(db) is { } cause)
        {
            LogNotScrubbed(cause);
        }
    }

    [LoggerMessage(LogLevel.Information, "{Count} stored secrets are now {State}.")]
    private partial void LogResealed(int count, string state);

    [LoggerMessage(
        LogLevel.Warning, "The secrets' earlier form may remain in the SQLite file until you VACUUM it: {Reason}.")]
    private partial void LogNotScrubbed(string reason);
}

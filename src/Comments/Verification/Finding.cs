using Comments.Core;

namespace Comments.Verification;

/// <summary>Something that does not agree with the log, and the entry that it contradicts if there is one.</summary>
internal sealed record Finding(long? Entry, string Detail)
{
    public string Sentence =>
        Entry is null ? $"{char.ToUpperInvariant(Detail[0])}{Detail[1..]}." : $"Entry {Entry} fails: {Detail}.";

    public static Finding? Earlier(Finding? one, Finding? other) =>
        one is null || (other?.Entry ?? long.MaxValue) < (one.Entry ?? long.MaxValue) ? other : one;
}

internal static class Findings
{
    /// <summary>Checks without the lock, and again under it on a finding, which may be a change that was in progress.</summary>
    public static async Task<Finding?> CheckAndRecheckAsync(
        this TenantLock tenantLock, Func<Task<Finding?>> check, CancellationToken cancellationToken) =>
        await check() is null ? null : await tenantLock.RunAsync(_ => check(), cancellationToken);
}

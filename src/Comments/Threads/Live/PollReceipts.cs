using System.Security.Cryptography;
using Comments.Core;
using Microsoft.AspNetCore.DataProtection;

namespace Comments.Threads;

/// <summary>
/// A tab's last answer, sealed, which it sends with its next question. While the log stands still, it is told again what it
/// knows already, at the cost of one small query. Either way it gets a new receipt, so it cannot tell whether the log moved.
/// </summary>
internal sealed class PollReceipts(IDataProtectionProvider protection, TimeProvider clock)
{
    /// <summary>Reminders, and reading on another device, change an inbox and not the log.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(1);

    private static readonly Compiled<Func<DbContext, string, Task<long>>> Head = new(
        () => EF.CompileAsyncQuery((DbContext db, string tenantId) =>
            db.Set<LogHead>().Where(head => head.TenantId == tenantId).Select(head => head.Sequence).SingleOrDefault()));

    private readonly IDataProtector _protector = protection.CreateProtector("Comments.PollReceipt");

    /// <param name="tables">The request's own.</param>
    /// <param name="receipt">The one that the tab was last given, if any.</param>
    /// <param name="question">Who asks what. A receipt holds for no other.</param>
    /// <param name="answer">Works the answer out, as JSON.</param>
    public async Task<(string Answer, string Receipt)> AnswerAsync(
        CommentTables tables, string? receipt, string question, Func<Task<string>> answer)
    {
        var head = await Head.For(tables.Db)(tables.Db, tables.TenantId!);
        var (basis, now) = (LogDigest.Of(question, LogDigest.Number(head)), clock.Now());
        var kept = Open(receipt)?.Split('\n', 3) is [var on, var until, _] parts && on == basis
            && string.CompareOrdinal(now.ToIso(), until) < 0
            ? parts
            : [basis, (now + Lifetime).ToIso(), await answer()];
        return (kept[2], _protector.Protect(string.Join('\n', kept)));
    }

    private string? Open(string? receipt)
    {
        try
        {
            return string.IsNullOrEmpty(receipt) ? null : _protector.Unprotect(receipt);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}

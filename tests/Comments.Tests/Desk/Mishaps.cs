using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Comments.Tests.Desk;

public enum Mishap
{
    None,
    BeforeLogIsWritten,
    BeforeCommit,
    CommitAnswerLost,
}

/// <summary>Makes the database time out once, at a chosen moment.</summary>
public sealed class Mishaps : DbTransactionInterceptor, IDbCommandInterceptor
{
    public Mishap Next { get; set; }

    public ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default)
    {
        if (command.CommandText.Replace("\"", "").Contains("INSERT INTO comment_log ", StringComparison.Ordinal))
        {
            Strike(Mishap.BeforeLogIsWritten);
        }

        return new(result);
    }

    public override ValueTask<InterceptionResult> TransactionCommittingAsync(
        DbTransaction transaction, TransactionEventData eventData, InterceptionResult result,
        CancellationToken cancellationToken = default)
    {
        Strike(Mishap.BeforeCommit);
        return new(result);
    }

    public override Task TransactionCommittedAsync(
        DbTransaction transaction, TransactionEndEventData eventData, CancellationToken cancellationToken = default)
    {
        Strike(Mishap.CommitAnswerLost);
        return Task.CompletedTask;
    }

    private void Strike(Mishap moment)
    {
        if (Next == moment)
        {
            Next = Mishap.None;
            throw new TimeoutException($"{moment}");
        }
    }
}

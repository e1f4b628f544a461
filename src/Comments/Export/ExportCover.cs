using Comments.Core;
using Comments.Threads;

namespace Comments.Export;

/// <summary>What an export is of, who made it and when, and where the log stood.</summary>
internal sealed record ExportCover(
    string TenantId, string Subject, string Filter, Author ExportedBy, DateTime ExportedAt, string LogHead)
{
    public Past? Past { get; init; }

    public DateTime? AsOf => Past?.Moment;

    /// <summary>Null in an export of the log.</summary>
    public Confidential? Confidential { get; init; }

    /// <summary>Whether the tenant has outside firms, so that internal threads are marked as such.</summary>
    public bool HasFirms { get; init; }

    /// <summary>The tenant's day at the moment that the export is of.</summary>
    public DateOnly Today { get; init; }
}

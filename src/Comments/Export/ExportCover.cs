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
}

using Comments.Core;

namespace Comments.Export;

/// <summary>What an export is of, who made it and when, and where the log stood.</summary>
internal sealed record ExportCover(
    string TenantId, string Subject, string Filter, Author ExportedBy, DateTime ExportedAt, string LogHead)
{
    public DateTime? AsOf { get; init; }
}

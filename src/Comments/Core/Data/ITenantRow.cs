namespace Comments.Core;

/// <summary>A row under the global tenant filter.</summary>
internal interface ITenantRow
{
    string TenantId { get; }
}

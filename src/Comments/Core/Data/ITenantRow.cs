namespace Comments.Core;

/// <summary>
/// A row under the global tenant filter. Its class is not sealed and its navigations are virtual, because a host with
/// lazy-loading proxies derives from every entity in its model.
/// </summary>
internal interface ITenantRow
{
    string TenantId { get; }
}

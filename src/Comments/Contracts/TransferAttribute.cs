namespace Comments;

/// <summary>
/// Marks an endpoint that can take as long as the network does. A host that limits concurrent requests can read it from
/// the endpoint's metadata, and queue these apart from pages and posts.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TransferAttribute(TransferKind kind) : Attribute
{
    /// <summary>What the endpoint transfers.</summary>
    public TransferKind Kind => kind;
}

using Comments.Core;

namespace Comments.Events;

/// <summary>A handler's class, and the name under which its log positions are stored.</summary>
internal sealed record RegisteredHandler(Type Class)
{
    /// <summary>Without its namespace, so that moving the class does not start it afresh.</summary>
    public string Name => Class.Name.Length > TableMapper.MaxIdLength
        ? Class.Name[..TableMapper.MaxIdLength]
        : Class.Name;
}

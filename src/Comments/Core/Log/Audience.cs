namespace Comments.Core;

/// <summary>Who is shown an entry that states facts.</summary>
internal enum Audience
{
    /// <summary>Whoever sees its item.</summary>
    Readers,

    /// <summary>Whoever sees its item, and one of those that it links or unlinks.</summary>
    ReadersOfBoth,

    Moderators,
}

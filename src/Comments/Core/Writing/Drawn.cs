namespace Comments.Core;

/// <summary>Where the log stood when a page was drawn, and when it last drew one of its threads. Null if it did not say.</summary>
internal readonly record struct Drawn(long? Page, long? Thread);

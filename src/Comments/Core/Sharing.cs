namespace Comments.Core;

/// <summary>Whom a new thread is for, which never changes. With neither value it is simply internal.</summary>
/// <param name="Firm">The firm that will read it.</param>
/// <param name="AboutId">The shared thread that it discusses internally.</param>
internal readonly record struct Sharing(CommentFirm? Firm, long? AboutId = null);

namespace Comments.Core;

/// <summary>Names one commentable item.</summary>
internal readonly record struct ParentKey(string Type, long Id)
{
    public static ParentKey Of(IAboutParent row) => new(row.CommentableType, row.CommentableId);
}

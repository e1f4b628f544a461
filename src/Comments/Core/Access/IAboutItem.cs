namespace Comments.Core;

/// <summary>A row that belongs to a commentable item, and is seen only by those who see that item.</summary>
internal interface IAboutItem : ITenantRow
{
    string CommentableType { get; }

    long CommentableId { get; }
}

namespace Comments.Core;

/// <summary>A row that holds somebody's own choice about an item, and nothing of its discussion.</summary>
internal interface IUserSetting : IAboutItem;

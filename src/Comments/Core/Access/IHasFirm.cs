namespace Comments.Core;

/// <summary>A row that a guest sees only if it names their firm.</summary>
internal interface IHasFirm : IAboutItem
{
    string? Firm { get; }
}

using System.Globalization;

namespace Comments.Core;

/// <summary>A model of the released interface, as one with a key of any kind.</summary>
internal sealed class PlainCommentable(ICommentable model) : ICommentable<long>
{
    public ICommentable Model => model;

    public string Type => model.Type;

    public IQueryable<long>? RestrictedIds => model.RestrictedIds;

    public bool IsPrivate => model.IsPrivate;

    public RelatedItems<long>? Related => model.Related is { } related
        ? new(related.Type, related.Name, related.IdsFor)
        {
            OwnersOf = related.OwnersOf is { } ownersOf
                ? key => ownersOf(Convert.ToInt64(key, CultureInfo.InvariantCulture))
                : null,
        }
        : null;

    public IQueryable<string>? FirmsSeeing(long id) => model.FirmsSeeing(id);

    public IQueryable<long>? IdsNamed(string text) => model.IdsNamed(text);

    public IQueryable<long>? IdsReferenced(string reference) => model.IdsReferenced(reference);

    public Task<IReadOnlyDictionary<long, long>> BranchesAsync(
        CommentUser user, IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        model.BranchesAsync(user, ids, cancellationToken);

    public IQueryable<long> VisibleIds(CommentUser user) => model.VisibleIds(user);

    public async Task<IReadOnlyList<CommentParent<long>>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
    [
        .. (await model.DescribeAsync(ids, cancellationToken)).Select(item =>
            new CommentParent<long>(item.Id, item.Label, item.Url)
            {
                Code = item.Code,
                PreviewUrl = item.PreviewUrl,
            }),
    ];
}

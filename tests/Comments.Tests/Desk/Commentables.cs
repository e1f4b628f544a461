namespace Comments.Tests.Desk;

/// <summary>A model whose rule each test can supply.</summary>
public sealed class LongComments(string type, Func<IQueryable<long>> visible, RelatedItems? related = null) : ICommentable
{
    public string Type => type;

    public RelatedItems? Related => related;

    public bool IsPrivate { get; init; }

    public IQueryable<long> VisibleIds(CommentUser user) => visible();

    public Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CommentParent>>(
            [.. ids.Select(id => new CommentParent(id, $"{type} {id}", $"/items/{type}/{id}"))]);
}

public abstract class KeyedComments<TKey>(string type) : ICommentable<TKey>
    where TKey : notnull
{
    public string Type => type;

    public abstract RelatedItems<TKey> Related { get; }

    public virtual IQueryable<TKey>? IdsReferenced(string reference) => null;

    public abstract IQueryable<TKey> VisibleIds(CommentUser user);

    public Task<IReadOnlyList<CommentParent<TKey>>> DescribeAsync(
        IReadOnlyCollection<TKey> ids, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CommentParent<TKey>>>(
            [.. ids.Select(id => new CommentParent<TKey>(id, $"{type} {id}", ItemsModel.UrlOf(type, id)))]);
}

public sealed class AssetComments(DeskDb db) : KeyedComments<int>("asset")
{
    public override RelatedItems<int> Related =>
        new("ticket", "tickets", id => db.Tickets.Where(ticket => ticket.AssetId == id).Select(ticket => ticket.Id));

    public override IQueryable<int> VisibleIds(CommentUser user) =>
        db.Assets.Where(asset => user.IsModerator || !asset.IsSecret).Select(asset => asset.Id);
}

public sealed class TicketComments(DeskDb db) : KeyedComments<Guid>("ticket")
{
    public override RelatedItems<Guid> Related =>
        new("article", "articles", id =>
            db.Articles.Where(article => article.TicketId == id).Select(article => article.Id));

    public override IQueryable<Guid> VisibleIds(CommentUser user) =>
        db.Tickets.Where(ticket => user.IsModerator || !ticket.IsSecret).Select(ticket => ticket.Id);
}

public sealed class ArticleComments(DeskDb db) : KeyedComments<string>("article")
{
    public override RelatedItems<string> Related => new("asset", "assets", _ => db.Assets.Select(asset => asset.Id));

    public override IQueryable<string> IdsReferenced(string reference) =>
        db.Articles.Where(article => article.Id == reference).Select(article => article.Id);

    // Without the filters, so that a rule with a string key is also seen to be composed as SQL.
    public override IQueryable<string> VisibleIds(CommentUser user) => db.Articles.IgnoreQueryFilters()
        .Where(article => article.TenantId == user.TenantId && (user.IsModerator || !article.IsSecret))
        .Where(article => article.Id != "draft" || !user.IsReadOnly)
        .Select(article => article.Id);
}

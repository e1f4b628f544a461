using Microsoft.AspNetCore.Mvc;

namespace Shop;

public record Ticket(Guid Id, string Title, string? Supplier)
{
    public static readonly Guid Leak = new("00000000-0000-0000-0000-00000000000a");
}

public record Article(string Id, string Title, Guid TicketId, bool IsPublished);

public record Note(int Id, string Person);

public record Product(long Id, string Name);

/// <summary>The log's head as the seed left it.</summary>
public record Receipt(string Id);

public class ShopDb(DbContextOptions<ShopDb> options, Visitor visitor) : DbContext(options), ICommentsDbContext
{
    public string? TenantId => visitor.Shop;

    public DbSet<Ticket> Tickets => Set<Ticket>();

    public DbSet<Article> Articles => Set<Article>();

    public DbSet<Note> Notes => Set<Note>();

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Receipt> Receipts => Set<Receipt>();

    protected override void OnModelCreating(ModelBuilder model) => model.AddComments(this, tablePrefix: "talk_");
}

// The optional members are implemented explicitly, so that the build fails if one leaves its interface.
public class TicketComments(ShopDb db) : ICommentable<Guid>, IVersionedItems<Guid>
{
    public string Type => "ticket";

    public IQueryable<Guid> AllIds => db.Tickets.Select(ticket => ticket.Id);

    RelatedItems<Guid> ICommentable<Guid>.Related =>
        new("article", "articles", id => db.Articles.Where(article => article.TicketId == id).Select(article => article.Id))
        {
            OwnersOf = slug => db.Articles.Where(article => article.Id == (string)slug).Select(article => article.TicketId),
        };

    public IQueryable<Guid> VisibleIds(CommentUser user) =>
        db.Tickets.Where(ticket => user.Firm == null || ticket.Supplier == user.Firm).Select(ticket => ticket.Id);

    public async Task<IReadOnlyList<CommentParent<Guid>>> DescribeAsync(IReadOnlyCollection<Guid> ids, CancellationToken ct) =>
        await db.Tickets.Where(ticket => ids.Contains(ticket.Id))
            .Select(ticket => new CommentParent<Guid>(ticket.Id, ticket.Title, $"/shops/north/tickets/{ticket.Id}"))
            .ToListAsync(ct);

    public async Task<IReadOnlyDictionary<Guid, ItemState>> ReadAsync(IReadOnlyCollection<Guid> ids, CancellationToken ct) =>
        await db.Tickets.AsNoTracking().Where(ticket => ids.Contains(ticket.Id)).ToDictionaryAsync(
            ticket => ticket.Id,
            ticket => new ItemState(ticket.Title)
            {
                Text = { ["Title"] = ticket.Title },
                Details = { ["Queue"] = "Repairs" },
                ForModerators = { ["Supplier"] = ticket.Supplier ?? "" },
                Readers = null,
            },
            ct);
}

public class ArticleComments(ShopDb db) : ICommentable<string>
{
    public string Type => "article";

    IQueryable<string> ICommentable<string>.RestrictedIds => Ids(db.Articles.Where(article => !article.IsPublished));

    public IQueryable<string> VisibleIds(CommentUser user) =>
        Ids(db.Articles.Where(article => !user.IsAnonymous && (article.IsPublished || user.IsModerator)));

    public async Task<IReadOnlyList<CommentParent<string>>> DescribeAsync(IReadOnlyCollection<string> ids, CancellationToken ct) =>
        await db.Articles.Where(article => ids.Contains(article.Id))
            .Select(article => new CommentParent<string>(article.Id, article.Title, $"/articles/{article.Id}")
            {
                Code = $"KB-{article.Id}",
                PreviewUrl = $"/articles/{article.Id}/preview",
            })
            .ToListAsync(ct);

    IQueryable<string> ICommentable<string>.IdsNamed(string text) =>
        Ids(db.Articles.Where(article => article.Title.ToLower().Contains(text)));

    IQueryable<string> ICommentable<string>.IdsReferenced(string reference) =>
        Ids(db.Articles.Where(article => "KB-" + article.Id == reference));

    Task<IReadOnlyDictionary<string, string>> ICommentable<string>.BranchesAsync(
        CommentUser user, IReadOnlyCollection<string> ids, CancellationToken ct) =>
        Task.FromResult<IReadOnlyDictionary<string, string>>(ids.ToDictionary(id => id));

    private static IQueryable<string> Ids(IQueryable<Article> articles) => articles.Select(article => article.Id);
}

public class NoteComments(ShopDb db) : ICommentable<int>, IVersionedItems<int>
{
    public string Type => "note";

    public IQueryable<int> AllIds => db.Notes.Select(note => note.Id);

    bool ICommentable<int>.IsPrivate => true;

    public IQueryable<int> VisibleIds(CommentUser user) => AllIds.Where(_ => user.IsModerator);

    public async Task<IReadOnlyList<CommentParent<int>>> DescribeAsync(IReadOnlyCollection<int> ids, CancellationToken ct) =>
        await db.Notes.Where(note => ids.Contains(note.Id))
            .Select(note => new CommentParent<int>(note.Id, "Ann Archer", $"/notes/{note.Id}")).ToListAsync(ct);

    public async Task<IReadOnlyDictionary<int, ItemState>> ReadAsync(IReadOnlyCollection<int> ids, CancellationToken ct) =>
        await db.Notes.Where(note => ids.Contains(note.Id)).ToDictionaryAsync(
            note => note.Id, note => new ItemState("Ann Archer") { PersonId = note.Person, IsFormer = false, Readers = [] }, ct);
}

public class ProductComments(ShopDb db) : ICommentable
{
    public string Type => "product";

    bool ICommentable.IsPrivate => false;

    IQueryable<long> ICommentable.RestrictedIds => db.Products.Where(product => product.Id < 0).Select(product => product.Id);

    public IQueryable<long> VisibleIds(CommentUser user) => db.Products.Select(product => product.Id);

    public async Task<IReadOnlyList<CommentParent>> DescribeAsync(IReadOnlyCollection<long> ids, CancellationToken ct) =>
        await db.Products.Where(product => ids.Contains(product.Id))
            .Select(product => new CommentParent(product.Id, product.Name, $"/products/{product.Id}")).ToListAsync(ct);

    IQueryable<long> ICommentable.IdsNamed(string text) =>
        db.Products.Where(product => product.Name.ToLower().Contains(text)).Select(product => product.Id);

    IQueryable<long> ICommentable.IdsReferenced(string reference) =>
        db.Products.Where(product => product.Name == reference).Select(product => product.Id);

    Task<IReadOnlyDictionary<long, long>> ICommentable.BranchesAsync(
        CommentUser user, IReadOnlyCollection<long> ids, CancellationToken ct) =>
        Task.FromResult<IReadOnlyDictionary<long, long>>(ids.ToDictionary(id => id));
}

public class TicketsController(ShopDb db) : Controller
{
    [HttpGet("shops/{shop}/tickets/{id}")]
    public IActionResult Show(Guid id) => View(db.Tickets.Single(ticket => ticket.Id == id));
}

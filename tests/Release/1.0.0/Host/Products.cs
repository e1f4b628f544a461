using Microsoft.AspNetCore.Mvc;

namespace Shop;

public record Product(long Id, string Shop, string Name, bool IsSecret = false);

public record Part(long Id, long ProductId, string Name);

public class ShopDb(DbContextOptions<ShopDb> options, Visitor visitor) : DbContext(options), ICommentsDbContext
{
    public string? TenantId => visitor.Shop;

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Part> Parts => Set<Part>();

    public IQueryable<Product> ProductsFor(CommentUser user) =>
        Products.Where(product => product.Shop == user.TenantId && (user.IsModerator || !product.IsSecret));

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.AddComments(this).Entity<Product>().HasData(
            new Product(1, "north", "Teapot"),
            new Product(2, "north", "Prototype", IsSecret: true),
            new Product(3, "south", "Kettle"),
            new Product(4, "north", "Mug"));
        model.Entity<Part>().HasData(new Part(1, 1, "Lid"));
    }
}

public class ProductComments(ShopDb db) : ICommentable
{
    public string Type => "product";

    public RelatedItems Related =>
        new("part", "parts", id => db.Parts.Where(part => part.ProductId == id).Select(part => part.Id));

    public IQueryable<long> VisibleIds(CommentUser user) => db.ProductsFor(user).Select(product => product.Id);

    public async Task<IReadOnlyList<CommentParent>> DescribeAsync(IReadOnlyCollection<long> ids, CancellationToken ct) =>
        await db.Products.Where(product => ids.Contains(product.Id))
            .Select(product => new CommentParent(product.Id, product.Name, $"/shops/{product.Shop}/products/{product.Id}"))
            .ToListAsync(ct);
}

// Implemented explicitly, which compiles only while each member stays on this very interface.
public class PartComments(ShopDb db) : ICommentable
{
    string ICommentable.Type => "part";

    RelatedItems? ICommentable.Related => null;

    IQueryable<long> ICommentable.VisibleIds(CommentUser user) =>
        from part in db.Parts
        join product in db.ProductsFor(user) on part.ProductId equals product.Id
        select part.Id;

    async Task<IReadOnlyList<CommentParent>> ICommentable.DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken ct) =>
    [
        .. from part in await db.Parts.Where(part => ids.Contains(part.Id)).ToListAsync(ct)
           let url = $"/shops/{db.TenantId}/parts/{part.Id}"
           select new CommentParent(part.Id, part.Name, url) { Code = $"PART-{part.Id}", PreviewUrl = $"{url}/preview" },
    ];
}

public class ProductsController(ShopDb db, Visitor visitor) : Controller
{
    [HttpGet("shops/{shop}/products/{id}")]
    public async Task<IActionResult> Show(long id) =>
        visitor.User is { } user && await db.ProductsFor(user).SingleOrDefaultAsync(p => p.Id == id) is { } product
            ? View(product)
            : NotFound();
}

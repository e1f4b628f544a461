namespace Comments.Tests.Desk;

public class Project
{
    public long Id { get; set; }

    public string TenantId { get; set; } = "";

    public string Name { get; set; } = "";

    public bool IsDeleted { get; set; }

    public virtual List<Asset> Assets { get; set; } = [];
}

public class Asset
{
    public int Id { get; set; }

    public string TenantId { get; set; } = "";

    public long? ProjectId { get; set; }

    public bool IsSecret { get; set; }

    public bool IsDeleted { get; set; }
}

public class Ticket
{
    public Guid Id { get; set; }

    public string TenantId { get; set; } = "";

    public int? AssetId { get; set; }

    public bool IsSecret { get; set; }
}

public class Article
{
    public string Id { get; set; } = "";

    public string TenantId { get; set; } = "";

    public Guid? TicketId { get; set; }

    public bool IsSecret { get; set; }
}

/// <summary>A help desk with several tenants, filters of its own, and a model for each kind of key.</summary>
public class DeskDb(DbContextOptions options, Caller caller) : DbContext(options), ICommentsDbContext
{
    public string? TenantId => caller.Tenant;

    public DbSet<Project> Projects => Set<Project>();

    public DbSet<Asset> Assets => Set<Asset>();

    public DbSet<Ticket> Tickets => Set<Ticket>();

    public DbSet<Article> Articles => Set<Article>();

    /// <summary>Stamps the tenant in the one overload that most hosts override.</summary>
    public override Task<int> SaveChangesAsync(CancellationToken cancellationToken = default)
    {
        foreach (var entry in ChangeTracker.Entries().Where(entry => entry.State == EntityState.Added))
        {
            entry.Property(nameof(TenantId)).CurrentValue = TenantId;
        }

        return base.SaveChangesAsync(cancellationToken);
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Project>().HasQueryFilter(row => row.TenantId == TenantId && !row.IsDeleted)
            .Property(project => project.Name).IsConcurrencyToken();
        modelBuilder.Entity<Asset>().HasQueryFilter(row => row.TenantId == TenantId && !row.IsDeleted);
        modelBuilder.Entity<Ticket>().HasQueryFilter(row => row.TenantId == TenantId);
        modelBuilder.Entity<Article>().HasQueryFilter(row => row.TenantId == TenantId)
            .Property(article => article.Id).UseCollation(Database.IsSqlite() ? "NOCASE" : null);
        AddModule(modelBuilder);
    }

    protected virtual void AddModule(ModelBuilder modelBuilder) => modelBuilder.AddComments(this);
}

using Grc.Web.Data;
using Grc.Web.Data.SqlServer;
using Grc.Web.Import.Reading;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Import.Wizard;

/// <summary>
/// An uploaded file on its way to being imported. It is in the database, and the choices made about it are in the
/// address, so any instance can serve any step.
/// </summary>
internal sealed class PendingImport : ITenantOwned
{
    public const int MaxFileNameLength = 255;

    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(1);

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public required string FileName { get; init; }

    /// <summary>Emptied by the import.</summary>
    public required byte[] Content { get; init; }

    /// <summary>The library to import into: for a new one, null until it is made.</summary>
    public required long? LibraryId { get; init; }

    public required DateTime UploadedAt { get; init; }

    /// <summary>
    /// Set by the import, so that sending the form again leads to the result and not to a second library.
    /// </summary>
    public string? Outcome { get; private set; }

    public static async Task<PendingImport?> FindAsync(GrcDb db, long id, DateTime now)
    {
        var oldest = now - Lifetime;
        var found = db.Set<PendingImport>().AsNoTracking().Where(import => import.Id == id && import.UploadedAt >= oldest);

        // That driver's asynchronous read of one large value takes time in the square of its size: 21 seconds for 50 MB.
        return db is SqlServerDb ? found.SingleOrDefault() : await found.SingleOrDefaultAsync();
    }

    public LibraryFile Open() => new(FileName, Content);

    private sealed class Mapping : IEntityTypeConfiguration<PendingImport>
    {
        public void Configure(EntityTypeBuilder<PendingImport> builder)
        {
            builder.ToTable("PendingImports");
            builder.Property(import => import.FileName).HasMaxLength(MaxFileNameLength);
            builder.HasOne<Library>().WithMany().HasForeignKey(import => import.LibraryId);
            builder.HasIndex(import => import.UploadedAt);
        }
    }
}

using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Comments.Core;

/// <summary>Adds a table to the host's model, with what holds for all of the module's.</summary>
internal sealed partial class TableMapper(ModelBuilder model, DbContext db, string prefix, string? schema)
{
    /// <summary>The longest id of a tenant or a person, and the longest type key.</summary>
    public const int MaxIdLength = 64;

    private static readonly ValueConverter<DateTime, DateTime> Utc =
        new(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));

    /// <summary>Goes before each table's name, also inside the name of an index or a constraint.</summary>
    public string Prefix => prefix;

    public bool IsSqlite => db.IsSqlite();

    /// <param name="name">The table's name, without the prefix.</param>
    /// <param name="map">Its key, relations and indexes.</param>
    public void Add<TRow>(string name, Action<EntityTypeBuilder<TRow>> map)
        where TRow : class, ITenantRow
    {
        // EF swaps in the context of each query, which it recognises by the variable's type.
        var context = db;
        var entity = model.Entity<TRow>()
            .HasQueryFilter("Tenant", row => row.TenantId == ((ICommentsDbContext)context).TenantId)
            .HasChangeTrackingStrategy(ChangeTrackingStrategy.Snapshot);
        _ = schema is null ? entity.ToTable(prefix + name) : entity.ToTable(prefix + name, schema);
        map(entity);
        foreach (var property in entity.Metadata.GetProperties())
        {
            MapColumn(property);
        }

        foreach (var foreignKey in entity.Metadata.GetForeignKeys())
        {
            foreignKey.DeleteBehavior = DeleteBehavior.Restrict;
        }
    }

    /// <summary>Whether a column keeps less than microseconds.</summary>
    public static bool RoundsTimes(int? precision, string? columnType) =>
        precision < 6 || CoarseTime().IsMatch(columnType ?? "");

    [GeneratedRegex(@"^(date|datetime|smalldatetime)$|\([0-5]\)", RegexOptions.IgnoreCase)]
    private static partial Regex CoarseTime();

    private void MapColumn(IMutableProperty property)
    {
        property.SetColumnName(Words.SnakeCase(property.Name));
        var type = Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType;
        if (type == typeof(DateTime))
        {
            property.SetValueConverter(Utc);
            // A convention of the host's for all times must not round these, because the digests cover them.
            if (RoundsTimes(property.GetPrecision(), property[RelationalAnnotationNames.ColumnType] as string))
            {
                property.SetPrecision(null);
                property.SetColumnType(null);
            }
        }
        else if (type.IsEnum)
        {
            property.SetValueConverter(typeof(Words<>.Converter).MakeGenericType(type));
            property.SetMaxLength(24);
        }
        // Released as an enum's column, which a host's conventions for strings did not reach.
        else if (property.Name == nameof(LogEntry.Event))
        {
            property.SetMaxLength(LogEvent.MaxLength);
            property.SetIsUnicode(null);
            property.SetColumnType(null);
            property.SetCollation(null);
        }
        // A host's key keeps the database's collation, because SQL Server compares no two columns that differ in it.
        else if (type == typeof(string) && property.Name != nameof(StoredKey.TextKey))
        {
            var isText = property.PropertyInfo?.IsDefined(typeof(LongTextAttribute), inherit: false) == true;
            property.SetMaxLength(isText ? null : MaxIdLength);
            // Nor may one for all strings cut a text short, or turn other scripts into question marks.
            property.SetIsUnicode(null);
            if (isText)
            {
                property.SetColumnType(null);
            }

            // By default SQL Server ignores letter case, and in some collations accents. The others do not.
            property.SetCollation(db.IsSqlServer() ? "Latin1_General_100_BIN2" : null);
        }
    }
}

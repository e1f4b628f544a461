using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Records;

/// <summary>A policy, control, risk, audit or vendor.</summary>
internal sealed class Record : ITenantOwned
{
    public const int MaxReferenceLength = 50;
    public const int MaxTitleLength = 300;

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public string Reference { get; private set; } = "";

    public string Title { get; private set; } = "";

    public RecordKind Kind { get; private set; }

    public string Description { get; private set; } = "";

    public string SearchText { get; private set; } = "";

    public DateTime? ArchivedAt { get; set; }

    /// <summary>When set, only admins and members with a <see cref="RecordGrant"/> see it.</summary>
    public DateTime? RestrictedAt { get; set; }

    public int Version { get; private set; }

    public static string SearchTextOf(string reference, string title, string description) =>
        SearchableText.Of(reference, title, description);

    public Record Describe(string reference, string title, RecordKind kind, string description)
    {
        (Reference, Title, Kind, Description) = (reference, title, kind, description);
        SearchText = SearchTextOf(reference, title, description);
        Version++;
        return this;
    }

    private sealed class Mapping : IEntityTypeConfiguration<Record>
    {
        public void Configure(EntityTypeBuilder<Record> builder)
        {
            builder.Property(record => record.Reference).HasMaxLength(MaxReferenceLength);
            builder.Property(record => record.Title).HasMaxLength(MaxTitleLength);
            builder.Property(record => record.Kind).HasConversion<string>().HasMaxLength(16);
            builder.Property(record => record.Version).IsConcurrencyToken();
        }
    }
}

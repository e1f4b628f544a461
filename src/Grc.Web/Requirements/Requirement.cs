using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Requirements;

/// <summary>A control, or a group of them, in a library's tree.</summary>
internal sealed class Requirement : ITenantOwned
{
    public const int MaxCustomIdLength = 200;
    public const int MaxTitleLength = 1000;
    public const int MaxLevels = 32;

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public required long LibraryId { get; init; }

    /// <summary>The id that its library gives it, such as <c>AC-2(1)</c>.</summary>
    public string CustomId { get; private set; } = "";

    /// <summary>
    /// The custom id without letter case, so that "the same id" means the same on every database. Where an upgrade
    /// finds that two ids now fold alike, one keeps its older folding until it is given another id.
    /// </summary>
    public string FoldedId { get; private set; } = "";

    /// <summary>Empty when the library gives it none.</summary>
    public string Title { get; private set; } = "";

    public string Description { get; private set; } = "";

    public string SearchText { get; private set; } = "";

    public bool IsWithdrawn { get; set; }

    /// <summary>
    /// Its place when the library is read from top to bottom, each requirement before those under it.
    /// </summary>
    public int Position { get; set; }

    /// <summary>
    /// The position of the last requirement under it, or its own. Positions alone hold the tree's shape.
    /// </summary>
    public int EndPosition { get; set; }

    /// <summary>Zero at the top of the library.</summary>
    public int Depth { get; set; }

    /// <summary>
    /// When set, only admins and members with a <see cref="RequirementGrant"/> see it or anything under it.
    /// </summary>
    public DateTime? RestrictedAt { get; set; }

    public int Version { get; private set; }

    public static string SearchTextOf(string customId, string title, string description) =>
        SearchableText.Of(customId, title, description);

    /// <summary>Cut to fit its column, as folding turns a few letters into two or three.</summary>
    public static string FoldedIdOf(string customId) =>
        Folding.Fold(customId) is var folded && folded.Length <= MaxCustomIdLength
            ? folded
            : folded[..(MaxCustomIdLength - (char.IsLowSurrogate(folded[MaxCustomIdLength]) ? 1 : 0))];

    public Requirement Describe(string customId, string title, string description)
    {
        FoldedId = customId == CustomId ? FoldedId : FoldedIdOf(customId);
        (CustomId, Title, Description) = (customId, title, description);
        SearchText = SearchTextOf(customId, title, description);
        Version++;
        return this;
    }

    private sealed class Mapping : IEntityTypeConfiguration<Requirement>
    {
        public void Configure(EntityTypeBuilder<Requirement> builder)
        {
            builder.Property(requirement => requirement.CustomId).HasMaxLength(MaxCustomIdLength);
            builder.Property(requirement => requirement.FoldedId).HasMaxLength(MaxCustomIdLength);
            builder.Property(requirement => requirement.Title).HasMaxLength(MaxTitleLength);
            builder.Property(requirement => requirement.Version).IsConcurrencyToken();
            builder.HasOne<Library>().WithMany().HasForeignKey(requirement => requirement.LibraryId);
            builder.HasIndex(requirement => new { requirement.LibraryId, requirement.FoldedId }).IsUnique();
            string[] place = [nameof(TenantId), nameof(LibraryId), nameof(Position), nameof(EndPosition)];
            builder.HasIndex(place, "IX_requirements_in_order");
            builder.HasIndex(place, "IX_requirements_restricted").HasFilter("restricted_at IS NOT NULL");
        }
    }
}

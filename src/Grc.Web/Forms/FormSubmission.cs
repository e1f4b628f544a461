using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Forms;

/// <summary>A form that is being carried out, or that was a few minutes ago.</summary>
internal sealed class FormSubmission
{
    public const int LifetimeMinutes = 10;

    /// <summary>See <see cref="SubmissionKey.Id"/>.</summary>
    public required string Id { get; init; }

    /// <summary>When it began, and then when it was answered.</summary>
    public required DateTime UpdatedAt { get; init; }

    /// <summary>An encrypted <see cref="FormOutcome"/>. Null while the action runs.</summary>
    public byte[]? Outcome { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<FormSubmission>
    {
        public void Configure(EntityTypeBuilder<FormSubmission> builder)
        {
            builder.ToTable("FormSubmissions");
            builder.Property(submission => submission.Id).HasMaxLength(SubmissionKey.IdLength);
            builder.HasIndex(submission => submission.UpdatedAt);
        }
    }
}

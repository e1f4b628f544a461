using Comments.Core;
using Comments.Threads;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Mentions;

/// <summary>Says that a comment's current text mentions somebody.</summary>
internal class Mention : ITenantRow
{
    public static ThreadFilter Filter { get; } = new CheckboxFilter(
        "mentioned", "Mentions me", exportWording: "mentioning the exporter", apiDescription: "Mentions you.",
        (threads, context) =>
        {
            var mine = context.Get<CommentTables>().Of<Mention>().Where(mention => mention.UserId == context.User.Id);
            return threads.Where(thread => mine.Any(mention => mention.ThreadId == thread.Id));
        });

    public required string TenantId { get; init; }

    public required long CommentId { get; init; }

    public required string UserId { get; init; }

    public required long ThreadId { get; init; }

    public static Mention Of(Comment comment, string userId) =>
        new() { TenantId = comment.TenantId, CommentId = comment.Id, UserId = userId, ThreadId = comment.ThreadId };

    public static void Map(EntityTypeBuilder<Mention> entity)
    {
        entity.HasKey(mention => new { mention.CommentId, mention.UserId });
        entity.HasOne<Comment>().WithMany().HasForeignKey(mention => mention.CommentId);
        entity.HasIndex(mention => new { mention.TenantId, mention.UserId, mention.ThreadId });
    }
}

using Comments.Core;
using Comments.Inbox;
using Comments.Web;
using Microsoft.Extensions.Options;

namespace Comments.Mail;

/// <summary>Words the message for a notification, from what its recipient may see and wants at this moment.</summary>
internal sealed class ComposeMail(
    CommentTables tables, CommentAccess access, ICommentHost host, Authors authors, Links links,
    IOptions<CommentOptions> options)
{
    /// <summary>Null when no message should go.</summary>
    public async Task<Letter?> RunAsync(string tenantId, long notificationId, CancellationToken cancellationToken)
    {
        tables.Enter(tenantId, host);
        var notification = await tables.Of<Notification>().AsNoTracking()
            .SingleAsync(n => n.Id == notificationId, cancellationToken);
        var parent = ParentKey.Of(notification);
        var level = await MailPreference.OfAsync(tables, notification.UserId, cancellationToken);
        var wanted = level == MailLevel.Everything
            || (level == MailLevel.Mentions && notification.Kind == NotificationKind.Mention);
        if (!wanted
            || await host.GetPeopleAsync([notification.UserId], cancellationToken) is not [{ Email: { } address } recipient]
            || !await access.MaySeeAsync(recipient, parent, cancellationToken))
        {
            return null;
        }

        var actor = await authors.FindAsync(notification.ActorId, cancellationToken);
        var subject =
            $"{actor.DistinctName} {notification.Did()} {(await access.DescribeAsync(parent, cancellationToken)).Label}";
        List<string> paragraphs = [$"{subject}."];
        if (options.Value.Mail.IncludeCommentText)
        {
            var body = await tables.Comments.Where(c => c.Id == notification.CommentId)
                .Select(c => c.Body)
                .SingleAsync(cancellationToken);
            paragraphs.Add(body is "" ? RemovalMarkup.Brief : $"> {body.Replace("\n", "\n> ")}");
        }

        paragraphs.Add($"Read and answer it:\n{links.Permalink(notification.CommentId)}");
        paragraphs.Add($"-- \nChoose which mail you get: {links.Absolute($"{links.BasePath}/inbox")}");
        return new Letter(address, subject, string.Join("\n\n", paragraphs));
    }
}

internal sealed record Letter(string To, string Subject, string Text);

using System.Security.Cryptography;
using System.Text;
using Comments.Core;
using Comments.Inbox;
using Comments.Threads;
using Comments.Web;
using Microsoft.Extensions.Options;

namespace Comments.Mail;

/// <summary>Words the message for notifications, from what their recipient may see at this moment.</summary>
internal sealed class ComposeMail(
    CommentTables tables, CommentAccess access, UserInbox inbox, ICommentHost host, Authors authors, Links links,
    Unsubscribing unsubscribing, IOptions<CommentOptions> options)
{
    private const int MostInDigest = 50;

    /// <summary>Null when no message should go.</summary>
    public async Task<Letter?> OneAsync(Notification notification, CancellationToken cancellationToken)
    {
        var item = ItemKey.Of(notification);
        var comment = await tables.Comments.Where(c => c.Id == notification.CommentId)
            .Select(c => new { c.ThreadId, c.Body, c.Firm }).SingleAsync(cancellationToken);
        if (await RecipientAsync(notification, cancellationToken) is not { } recipient
            || !await access.MayReadAsync(recipient, item, comment.Firm, cancellationToken))
        {
            return null;
        }

        var thread = await tables.Comments.Where(c => c.Id == comment.ThreadId)
            .Select(c => new { c.AssigneeId, c.DueOn, c.Status }).SingleAsync(cancellationToken);
        var alsoClosed = notification.Kind != NotificationKind.Closed && await tables.Of<Notification>().AnyAsync(
            n => n.ThreadId == comment.ThreadId && n.UserId == notification.UserId && n.Id > notification.Id && n.Kind == NotificationKind.Closed
                && n.ActorId == notification.ActorId && n.CreatedAt == notification.CreatedAt,
            cancellationToken);
        var label = (await access.DescribeAsync(item, cancellationToken)).Label;
        await authors.LoadAsync([notification.ActorId], cancellationToken);
        List<string> paragraphs =
            [$"{Sentence(notification, label)}{(alsoClosed ? ", and closed the thread" : "")}."];
        string?[] plan =
        [
            thread.AssigneeId == recipient.Id ? "assigned to you" : null,
            thread.DueOn is { } due ? $"due on {due.ToReadable()}" : null,
        ];
        if (thread.Status == ThreadStatus.Open && plan.Any(part => part is not null))
        {
            paragraphs.Add($"It is {string.Join(", and ", plan.OfType<string>())}.");
        }

        if (options.Value.Mail.IncludeCommentText)
        {
            paragraphs.Add(comment.Body is "" ? RemovalMarkup.Brief : $"> {comment.Body.Replace("\n", "\n> ")}");
        }

        var isClosed = alsoClosed || notification.Kind == NotificationKind.Closed;
        paragraphs.Add($"{(isClosed ? "Read it" : "Read and answer it")}:\n{links.Permalink(notification.CommentId)}");
        return await LetterAsync(recipient, $"{label} (#{comment.ThreadId})", paragraphs, cancellationToken) with
        {
            Id = IdOf($"notification.{notification.Id}"),
            Conversation = IdOf($"thread.{comment.ThreadId}"),
        };
    }

    /// <summary>A line for each thread, of those notifications that are still unread. Null when there are none.</summary>
    public async Task<Letter?> DigestAsync(Notification first, IQueryable<long> ids, CancellationToken cancellationToken)
    {
        if (await RecipientAsync(first, cancellationToken) is not { } recipient)
        {
            return null;
        }

        var user = recipient.In(first.TenantId);
        var unread = await (
            from reader in inbox.Unread(user)
            join n in tables.Of<Notification>() on new { ThreadId = (long?)reader.ThreadId, reader.UserId } equals new { n.ThreadId, n.UserId }
            where n.Id >= reader.UnreadNotificationsFrom && ids.Contains(n.Id)
            orderby n.Id
            select n).AsNoTracking().ToListAsync(cancellationToken);
        var threads = unread.GroupBy(n => n.ThreadId)
            .Select(all => (Told: all.MinBy(n => !n.IsPersonal())!, More: all.Count() - 1))
            .OrderBy(thread => !thread.Told.IsPersonal()).ToList();
        var listed = threads.Take(MostInDigest).ToList();
        var items = await access.DescribeAsync(listed.Select(thread => ItemKey.Of(thread.Told)), cancellationToken);
        await authors.LoadAsync(listed.Select(thread => thread.Told.ActorId), cancellationToken);
        var paragraphs = listed.ConvertAll(thread =>
            Sentence(thread.Told, items[ItemKey.Of(thread.Told)].Label)
            + $"{(thread.More > 0 ? $", with {thread.More} more in that thread" : "")}."
            + $"\n{links.Permalink(thread.Told.CommentId)}");
        paragraphs.AddRange(threads.Count > MostInDigest ? [$"Your inbox has {threads.Count - MostInDigest} more."] : []);
        return threads.Count == 0 ? null
            : await LetterAsync(recipient, $"News in {"thread".Counted(threads.Count)}", paragraphs, cancellationToken) with
            {
                Id = IdOf($"digest.{first.Id}"),
            };
    }

    private string Sentence(Notification told, string label) =>
        $"{(told.ActorId is "" ? "" : $"{authors[told.ActorId].DistinctName} ")}{told.Did()} {label}";

    private async Task<CommentPerson?> RecipientAsync(Notification notification, CancellationToken cancellationToken) =>
        await host.GetPeopleAsync([notification.UserId], cancellationToken) is [{ Email: not null, IsActive: true } person]
            ? person
            : null;

    private async Task<Letter> LetterAsync(
        CommentPerson recipient, string subject, List<string> paragraphs, CancellationToken cancellationToken)
    {
        var stop = links.Absolute(await unsubscribing.NewPathAsync(recipient.Id, cancellationToken));
        var foot = $"-- \nChoose which mail you get: {links.Absolute($"{links.BasePath}/inbox")}\nStop it all: {stop}";
        var workspace = await host.GetTenantNameAsync(cancellationToken) is { Length: > 0 } name ? $"[{name}] " : "";
        var text = string.Join("\n\n", [.. paragraphs, foot]);
        return new(recipient.Email!, workspace + subject, text) { UnsubscribeUrl = stop };
    }

    /// <summary>
    /// Two installations that send from one domain count their threads alike, so each adds its own address.
    /// </summary>
    private string IdOf(string what)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{options.Value.PublicUrl} {tables.TenantId}"));
        return $"{what}.{Convert.ToHexStringLower(hash, 0, 8)}";
    }
}

using Comments.Core;

namespace Comments.Threads;

/// <summary>A primary comment and its replies, in reading order.</summary>
internal sealed class CommentThread
{
    private CommentThread(List<Card> cards) => Cards = cards;

    public List<Card> Cards { get; }

    public Card Primary => Cards[0];

    public ItemKey Item => new(Primary.CommentableType!, Primary.CommentableId);

    public bool IsClosed => Primary.Status == ThreadStatus.Closed;

    /// <summary>Whether its item's text is no longer the one that it was closed on.</summary>
    public bool IsOutdated { get; set; }

    public bool IsUnread => Cards.Exists(card => card.IsUnread);

    /// <summary>Whether coming on screen would mark any of its comments or notifications as read.</summary>
    public bool HasAnythingUnread { get; private set; }

    public void FlagNewCards(CommentUser reader)
    {
        if (reader.HasInbox())
        {
            Cards.ForEach(card => card.IsUnread = card.IsNews && card.Id > (Primary.SeenUpTo ?? 0) && card.CreatedBy != reader.Id);
            HasAnythingUnread = IsUnread || Primary.LastUnreadNotificationId is not null;
        }
    }

    /// <summary>
    /// Puts each reply under its parent, oldest first. It uses a stack of its own because a thread can be deep enough
    /// to overflow the real one.
    /// </summary>
    public static List<CommentThread> Arrange(List<Card> cards)
    {
        var repliesTo = cards.Where(card => card.ParentId is not null)
            .OrderByDescending(card => (card.CreatedAt, card.Id))
            .ToLookup(card => card.ParentId!.Value);
        List<CommentThread> threads = [];
        var pending = new Stack<Card>();
        foreach (var primary in cards.Where(card => card.ParentId is null))
        {
            List<Card> inOrder = [];
            pending.Push(primary);
            while (pending.TryPop(out var card))
            {
                inOrder.Add(card);
                foreach (var reply in repliesTo[card.Id])
                {
                    (reply.ReplyTo, reply.Depth) = (card, card.Depth + 1);
                    pending.Push(reply);
                }
            }

            threads.Add(new CommentThread(inOrder));
        }

        return threads;
    }
}

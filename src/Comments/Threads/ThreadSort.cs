using System.Linq.Expressions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>An order of threads. The id breaks ties, so that pages never overlap.</summary>
internal abstract record ThreadSort(string Key, string Label)
{
    public static readonly ThreadSort Newest =
        new ByTime("newest", "Recent activity: Newest", ByCreation: false, Descending: true) { Choice = "Newest" };

    public static readonly ThreadSort[] All =
    [
        Newest,
        new ByTime("oldest", "Recent activity: Oldest", ByCreation: false, Descending: false) { Choice = "Oldest" },
        new ByTime("created-newest", "Created: Newest", ByCreation: true, Descending: true) { Choice = "Last created" },
        new ByTime("created-oldest", "Created: Oldest", ByCreation: true, Descending: false) { Choice = "First created" },
        new ByDueDate { Choice = "Due date" },
    ];

    /// <summary>What it goes by, which heads its group in the menu.</summary>
    public string Basis => Label.Split(':')[0];

    /// <summary>Its line in the menu, short enough to be read in a narrow toolbar.</summary>
    public required string Choice { get; init; }

    public abstract IOrderedQueryable<Comment> Order(IQueryable<Comment> threads);

    public abstract IEnumerable<CommentThread> Order(IEnumerable<CommentThread> threads);

    /// <summary>The threads that come before this one.</summary>
    public abstract IQueryable<Comment> Before(IQueryable<Comment> threads, Comment thread);

    public abstract IQueryable<Comment> After(IQueryable<Comment> threads, Comment thread);

    private sealed record ByTime(string Key, string Label, bool ByCreation, bool Descending) : ThreadSort(Key, Label)
    {
        public override IOrderedQueryable<Comment> Order(IQueryable<Comment> threads)
        {
            Expression<Func<Comment, DateTime?>> time = ByCreation
                ? thread => thread.CreatedAt
                : thread => thread.LastActivityAt;
            return Descending
                ? threads.OrderByDescending(time).ThenByDescending(thread => thread.Id)
                : threads.OrderBy(time).ThenBy(thread => thread.Id);
        }

        public override IEnumerable<CommentThread> Order(IEnumerable<CommentThread> threads)
        {
            var ascending = threads.OrderBy(thread =>
                (ByCreation ? thread.Primary.CreatedAt : thread.Primary.LastActivityAt, thread.Primary.Id));
            return Descending ? ascending.Reverse() : ascending;
        }

        public override IQueryable<Comment> After(IQueryable<Comment> threads, Comment thread) =>
            (this with { Descending = !Descending }).Before(threads, thread);

        public override IQueryable<Comment> Before(IQueryable<Comment> threads, Comment thread)
        {
            var (id, created, active) = (thread.Id, thread.CreatedAt, thread.LastActivityAt);
            return (ByCreation, Descending) switch
            {
                (true, true) => threads.Where(t => t.CreatedAt > created || (t.CreatedAt == created && t.Id > id)),
                (true, false) => threads.Where(t => t.CreatedAt < created || (t.CreatedAt == created && t.Id < id)),
                (false, true) => threads.Where(t => t.LastActivityAt > active || (t.LastActivityAt == active && t.Id > id)),
                (false, false) => threads.Where(t => t.LastActivityAt < active || (t.LastActivityAt == active && t.Id < id)),
            };
        }
    }

    /// <summary>Those with no date come last, which each database would otherwise decide in its own way.</summary>
    private sealed record ByDueDate() : ThreadSort("due", "Due date: Earliest")
    {
        public override IOrderedQueryable<Comment> Order(IQueryable<Comment> threads) =>
            threads.OrderBy(thread => thread.DueOn == null).ThenBy(thread => thread.DueOn).ThenBy(thread => thread.Id);

        public override IEnumerable<CommentThread> Order(IEnumerable<CommentThread> threads) =>
            threads.OrderBy(thread => (thread.Primary.DueOn ?? DateOnly.MaxValue, thread.Primary.Id));

        public override IQueryable<Comment> After(IQueryable<Comment> threads, Comment thread)
        {
            var (id, due) = (thread.Id, thread.DueOn);
            return due is null
                ? threads.Where(t => t.DueOn == null && t.Id > id)
                : threads.Where(t => t.DueOn == null || t.DueOn > due || (t.DueOn == due && t.Id > id));
        }

        public override IQueryable<Comment> Before(IQueryable<Comment> threads, Comment thread)
        {
            var (id, due) = (thread.Id, thread.DueOn);
            return due is null
                ? threads.Where(t => t.DueOn != null || t.Id < id)
                : threads.Where(t => t.DueOn < due || (t.DueOn == due && t.Id < id));
        }
    }
}

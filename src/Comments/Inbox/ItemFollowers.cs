using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>Finds who follows an item, or another that has it among its related ones.</summary>
internal sealed class ItemFollowers(CommentTables tables, Commentables models, CommentAccess access, ICommentHost host)
{
    public async Task<List<string>> OfAsync(ItemKey item, CancellationToken cancellationToken)
    {
        var (type, id) = item;
        var follows = tables.Of<ItemFollow>()
            .Where(follow => follow.CommentableType == type && follow.CommentableId == id);
        foreach (var model in models.All.Where(model => model.Related?.Type == type))
        {
            if (models.Registered(type).KeyOf(id) is { } key && (model.Type, model.OwnersOf(key)) is (var owner, { } owners))
            {
                follows = follows.Concat(tables.Of<ItemFollow>()
                    .Where(follow => follow.CommentableType == owner && owners.Contains(follow.CommentableId)));
            }
        }

        var found = (await follows.AsNoTracking().ToListAsync(cancellationToken))
            .ToLookup(follow => follow.UserId, ItemKey.Of);
        var followers = found.Where(followed => followed.Contains(item)).Select(followed => followed.Key).ToList();

        // Somebody who has lost sight of the other item must not learn what it is related to.
        var others = found.Select(followed => followed.Key).Except(followers).ToList();
        foreach (var person in others.Count == 0 ? [] : await host.GetPeopleAsync(others, cancellationToken))
        {
            if (await found[person.Id].ToAsyncEnumerable().AnyAsync(
                async (owner, token) => await access.MaySeeAsync(person, owner, token), cancellationToken))
            {
                followers.Add(person.Id);
            }
        }

        return followers;
    }
}

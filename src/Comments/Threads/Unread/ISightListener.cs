using Comments.Core;

namespace Comments.Threads;

/// <summary>Keeps something for a person until they have seen the thread that it is about.</summary>
internal interface ISightListener
{
    /// <summary>
    /// A row for each thing that waits for them on an item that they may see, or on its visible related ones.
    /// </summary>
    IQueryable<long> Waiting(CommentUser user, ItemKey item, bool withRelated);

    Task SeenAsync(CommentUser user, IReadOnlyList<Sighting> sightings, CancellationToken cancellationToken);

    /// <summary>What a page's script needs to know of all that waits for them.</summary>
    Task<object> StateAsync(CommentUser user, CancellationToken cancellationToken);
}

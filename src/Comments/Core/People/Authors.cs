namespace Comments.Core;

/// <summary>The people named in one response, fetched from the host in batches.</summary>
internal sealed class Authors(ICommentHost host)
{
    private readonly Dictionary<string, Author> _byId = new() { [""] = new(new("", "An operator")) };

    /// <summary>Somebody whom <see cref="LoadAsync"/> has been asked for.</summary>
    public Author this[string id] => _byId[id];

    public async Task LoadAsync(IEnumerable<string?> ids, CancellationToken cancellationToken)
    {
        var missing = ids.OfType<string>().Where(id => !_byId.ContainsKey(id)).ToHashSet();
        if (missing.Count == 0)
        {
            return;
        }

        var found = (await host.GetPeopleAsync(missing, cancellationToken)).ToDictionary(person => person.Id);
        foreach (var id in missing)
        {
            _byId[id] = new Author(found.GetValueOrDefault(id) ?? new CommentPerson(id, "Unknown") { IsActive = false });
        }
    }

    public async Task<Author> FindAsync(string id, CancellationToken cancellationToken)
    {
        await LoadAsync([id], cancellationToken);
        return this[id];
    }
}

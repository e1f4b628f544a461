namespace Comments.Core;

/// <summary>The people named in one response, fetched from the host in batches.</summary>
internal sealed class Authors(ICommentHost host)
{
    private readonly Dictionary<string, Author> _byId = new() { [""] = new(new("", "An operator")) };

    private readonly Dictionary<string, Author?> _byHandle = [];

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

    /// <summary>Null unless <see cref="LoadHandlesAsync"/> has been asked for it, and somebody has it.</summary>
    public Author? WithHandle(string lowerCaseHandle) => _byHandle.GetValueOrDefault(lowerCaseHandle);

    public async Task LoadHandlesAsync(IEnumerable<string> lowerCaseHandles, CancellationToken cancellationToken)
    {
        foreach (var known in _byId.Values.Where(author => author.Handle is not null))
        {
            _byHandle.TryAdd(known.Handle!.ToLowerInvariant(), known);
        }

        var missing = lowerCaseHandles.Where(handle => _byHandle.TryAdd(handle, null)).ToList();
        if (missing.Count > 0 && host is ICommentDirectory directory)
        {
            foreach (var person in await directory.FindByHandlesAsync(missing, cancellationToken))
            {
                _byHandle[person.Handle?.ToLowerInvariant() ?? ""] = new(person);
            }
        }
    }

    /// <summary>Spares asking for the handles of people who have been found in another way.</summary>
    public void Remember(IEnumerable<CommentPerson> people)
    {
        foreach (var person in people.Where(person => person.Handle is not null))
        {
            _byHandle[person.Handle!.ToLowerInvariant()] = new(person);
        }
    }

    public async Task<Author> FindAsync(string id, CancellationToken cancellationToken)
    {
        await LoadAsync([id], cancellationToken);
        return this[id];
    }
}

using System.Linq.Expressions;

namespace Comments.Core;

/// <summary>A model whose keys do not fit a number. A row is stored for each when it is first written about.</summary>
internal abstract class TableKeyed<TKey>(ICommentable<TKey> model, HostQueries hostQueries, CommentTables tables)
    : Commentable<TKey>(model, hostQueries)
    where TKey : notnull
{
    private readonly Dictionary<long, object> _known = [];

    public override bool KeepsKeys => true;

    protected IQueryable<StoredKey> Stored
    {
        get
        {
            var type = Type;
            return tables.Of<StoredKey>().Where(row => row.CommentableType == type);
        }
    }

    public override object? KeyOf(long number) => _known.GetValueOrDefault(number);

    public override async ValueTask LoadKeysAsync(IEnumerable<long> numbers, CancellationToken cancellationToken)
    {
        if (numbers.Where(number => !_known.ContainsKey(number)).ToList() is [_, ..] missing)
        {
            var rows = Stored.Where(row => EF.Parameter(missing).Contains(row.CommentableId)).AsNoTracking();
            foreach (var row in (await rows.ToListAsync(cancellationToken)).Where(row => row.Key is not null))
            {
                _known[row.CommentableId] = row.Key!;
            }
        }
    }

    public override async ValueTask KeepKeysAsync(IReadOnlyCollection<long> numbers)
    {
        var stored = await Stored.Where(row => EF.Parameter(numbers).Contains(row.CommentableId)).AsNoTracking()
            .ToDictionaryAsync(row => row.CommentableId);
        foreach (var number in numbers)
        {
            if (_known.GetValueOrDefault(number) is not { } key)
            {
                continue;
            }

            if (!stored.TryGetValue(number, out var row))
            {
                tables.Db.Add(new StoredKey
                {
                    TenantId = tables.TenantId!,
                    CommentableType = Type,
                    CommentableId = number,
                    GuidKey = key as Guid?,
                    TextKey = key as string,
                });
            }
            else if (!key.Equals(row.Key))
            {
                throw CommentRefusedException.NotFound();
            }
        }
    }

    protected override long Remember(TKey key)
    {
        var number = NumberOf(key);
        _known.TryAdd(number, key);
        return number;
    }

    protected override long NumberOf(TKey key) => StoredKey.NumberOf(key);

    // Should two keys ever have one number, the first keeps it and the second cannot be discussed.
    protected override async ValueTask<long?> NumberAsync(CommentUser user, TKey key, CancellationToken cancellationToken)
    {
        var number = NumberOf(key);
        await LoadKeysAsync([number], cancellationToken);
        return _known.TryAdd(number, key) || _known[number].Equals(key) ? number : null;
    }
}

internal sealed class GuidKeyed(ICommentable<Guid> model, HostQueries hostQueries, CommentTables tables)
    : TableKeyed<Guid>(model, hostQueries, tables)
{
    public override object? Parse(string text) => Guid.TryParse(text, out var key) ? key : null;

    protected override IQueryable<long> Numbers(IQueryable<Guid> keys) =>
        Stored.Where(row => keys.Where(key => key == row.GuidKey).Any()).Select(row => row.CommentableId);
}

internal sealed class StringKeyed(ICommentable<string> model, HostQueries hostQueries, CommentTables tables)
    : TableKeyed<string>(model, hostQueries, tables)
{
    public override object? Parse(string text) => text.Length > StoredKey.MaxLength || text.Contains('\0') ? null : text;

    protected override IQueryable<long> Numbers(IQueryable<string> keys) =>
        Stored.Where(row => row.TextKey != null && keys.Where(key => key == row.TextKey).Any())
            .Select(row => row.CommentableId);

    // SQL Server will not compare a column that has its own collation with strings that are sent as JSON (error 468).
    protected override Expression<Func<string, bool>> IsAmong(List<string> keys) => key => EF.Constant(keys).Contains(key);

    // The host's column may ignore letter case, so the key is taken as it is stored there.
    protected override async ValueTask<long?> NumberAsync(
        CommentUser user, string key, CancellationToken cancellationToken)
    {
        if (key.Length > StoredKey.MaxLength)
        {
            throw new InvalidOperationException(
                $"A key of \"{Type}\" has {key.Length} characters, and the limit is {StoredKey.MaxLength}. Use a shorter key.");
        }

        return await Rule(user).Where(Is(key)).FirstOrDefaultAsync(cancellationToken) is { } stored
            ? await base.NumberAsync(user, stored, cancellationToken)
            : null;
    }
}

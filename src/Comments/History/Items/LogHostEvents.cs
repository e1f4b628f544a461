using System.Collections;
using System.Security.Cryptography;
using System.Text;
using Comments.Core;

namespace Comments.History;

/// <summary>Appends what the host does to the chain, with the versions of the items that it changed.</summary>
internal sealed class LogHostEvents(
    CommentTables tables, Commentables models, CompareItems compare, TenantLock tenantLock, TimeProvider clock)
{
    private const int MaxFacts = 20;
    private const int MaxChangedFacts = 50;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (await ModelsWithoutStartingStateAsync(cancellationToken) is not [])
        {
            RequireNoUnsavedChanges();
            await tenantLock.RunAsync(TakeStartingStateAsync, cancellationToken);
        }
    }

    public Task BeginAsync(string? type, IEnumerable? keys, CancellationToken cancellationToken)
    {
        if (!HostTransaction.IsOpen(tables.Db))
        {
            throw new InvalidOperationException(
                "BeginChangeAsync holds the log until a transaction ends. Call Database.BeginTransactionAsync first.");
        }

        RequireNoUnsavedChanges();
        var model = keys is null ? null : models.Registered(type);
        return tenantLock.RunAsync(
            async head =>
            {
                await TakeStartingStateAsync(head);
                return model is { IsVersioned: true } && await RecordOutsideChangesAsync(head, model, keys!);
            },
            cancellationToken);
    }

    public Task AppendAsync(HostEvent what, CancellationToken cancellationToken)
    {
        Check(what);
        var model = what is { Id: null, AlsoChanged: null } ? null : models.Registered(what.Type);
        return tenantLock.RunAsync(
            async head =>
            {
                await tables.SaveAsync();
                await TakeStartingStateAsync(head);
                return await AppendAsync(head, what, model);
            },
            cancellationToken);
    }

    private static void Check(HostEvent what)
    {
        string[] reserved = [Facts.Did, Facts.Versions, Facts.Links, Facts.Label, Facts.Changed, "for"];
        var problem = !LogEvent.IsName(what.Name) || what.Name.Split('_')[0] is "comment" or "log"
                ? $"\"{what.Name}\" cannot name an event. Use up to {LogEvent.MaxLength} of a-z, 0-9 and _, "
                    + "not beginning with comment_ or log_."
            : string.IsNullOrWhiteSpace(what.Did) ? "Say what was done, such as \"edited {item}\"."
            : what.ActorId?.Length > TableMapper.MaxIdLength ? $"ActorId has at most {TableMapper.MaxIdLength} characters."
            : what.Facts.Count > MaxFacts ? $"An event has at most {MaxFacts} facts."
            : what.Facts.Keys.FirstOrDefault(name => !Facts.IsName(name) || reserved.Contains(name)) is { } name
                ? $"\"{name}\" cannot name a fact. Use up to {Facts.MaxNameLength} letters, digits, spaces and hyphens, "
                    + $"other than: {string.Join(", ", reserved)}."
            : null;
        if (problem is not null)
        {
            throw new ArgumentException(problem, nameof(what));
        }
    }

    // Unsaved changes would be saved here, and logged as the state before the change.
    private void RequireNoUnsavedChanges()
    {
        if (tables.Db.ChangeTracker.HasChanges())
        {
            throw new InvalidOperationException(
                "The DbContext has unsaved changes. Call BeginChangeAsync or TakeStartingStateAsync before making them.");
        }
    }

    private async Task<LogEntry> AppendAsync(LogHead head, HostEvent what, Commentable? model)
    {
        var own = what.Id is null ? [] : await model!.NumbersAsync(new[] { what.Id }, CancellationToken.None);
        if (what.Id is not null && own is [])
        {
            throw new ArgumentException($"No \"{what.Type}\" can have the key {what.Id}.", nameof(what));
        }

        var recorder = new ItemRecorder(tables, models, compare, head) { IsForModerators = what.IsForModerators };
        Facts facts = new() { { Facts.Did, what.Did } };
        what.Facts.ToList().ForEach(fact => facts.Add(fact.Key, fact.Value ?? ""));
        if (model is { IsVersioned: true })
        {
            var others = what.AlsoChanged is { } keys ? await model.NumbersAsync(keys, CancellationToken.None) : [];
            if (await recorder.RecordAsync(model, own.Union(others)) is { } first && own is not [])
            {
                AddChangeFacts(first, facts);
            }
        }

        if (model is not null)
        {
            await model.KeepKeysAsync(own);
        }

        var audience = what.IsForModerators || own is [] ? Audience.Moderators
            : recorder.Links > 0 ? Audience.ReadersOfBoth
            : Audience.Readers;
        ItemKey? item = own is [var number] ? new(model!.Type, number) : null;
        return tables.Db.Add(
            head.Append(what.Name, item, what.ActorId, clock.Now(), audience, [.. facts, .. recorder.Seals])).Entity;
    }

    // Lets the exported log show what changed. A text can be long, so it is given by its digest.
    private static void AddChangeFacts(ItemComparison item, Facts facts)
    {
        if (item.Stored is not { } version)
        {
            return;
        }

        facts.Add(Facts.Label, version.Label);
        var changes = item.IsAddedOrRemoved
            ? ItemField.Parse(version.Fields).ConvertAll(field => new FieldChange(field.Name, field.Kind, "", field.Value))
            : item.Changes;
        foreach (var change in changes.Where(change => change.Before != change.After).Take(MaxChangedFacts))
        {
            facts.Add(Facts.Changed, change.Kind == FieldKind.Text
                ? $"{change.Name} has SHA-256 {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(change.After)))}"
                : $"{change.Name} = {change.After}");
        }
    }

    private async Task<List<Commentable>> ModelsWithoutStartingStateAsync(CancellationToken cancellationToken)
    {
        var versioned = models.All.Where(model => model.IsVersioned).ToList();
        var starts = versioned is [] ? [] : await tables.StartingStatesAsync(cancellationToken);
        return [.. versioned.Where(model => !starts.ContainsKey(model.Type)).OrderBy(
            model => model.Type, StringComparer.Ordinal)];
    }

    // Once for each model. After that, an item that the log does not know was added outside the app.
    private async Task<bool> TakeStartingStateAsync(LogHead head)
    {
        var unstarted = await ModelsWithoutStartingStateAsync(CancellationToken.None);
        if (unstarted is [])
        {
            return false;
        }

        var recorder = new ItemRecorder(tables, models, compare, head);
        foreach (var model in unstarted)
        {
            await recorder.RecordAsync(model, await compare.AllAsync(model, CancellationToken.None));
        }

        await AppendSystemEntryAsync(head, LogEvent.StartingState, recorder, [.. unstarted.Select(
            model => (HistoryQueries.TypeFact, model.Type))]);
        return true;
    }

    // Otherwise they would be logged as part of the next event, and verifying would no longer find them.
    private async Task<bool> RecordOutsideChangesAsync(LogHead head, Commentable model, IEnumerable keys)
    {
        var recorder = new ItemRecorder(tables, models, compare, head) { Filter = item => item.Difference is not null };
        await recorder.RecordAsync(model, await model.NumbersAsync(keys, CancellationToken.None));
        if (recorder.Versions + recorder.Links == 0)
        {
            return false;
        }

        await AppendSystemEntryAsync(head, LogEvent.OutsideChange, recorder, [(HistoryQueries.TypeFact, model.Type)]);
        return true;
    }

    private Task AppendSystemEntryAsync(LogHead head, string what, ItemRecorder recorder, Facts facts)
    {
        tables.Db.Add(head.Append(
            what, item: null, actorId: null, clock.Now(), Audience.Moderators, [.. facts, .. recorder.Seals]));
        return tables.SaveAsync();
    }
}

using System.Net;
using Comments.Core;
using Comments.Web;

namespace Comments.Webhooks;

/// <summary>What a moderator does to webhooks. Each change is logged, since it decides where the tenant's events go.</summary>
internal sealed class ChangeWebhooks(
    CommentTables tables, TenantLock tenantLock, WebhookSecrets secrets, WebhookSender sender, Links links, TimeProvider clock)
{
    public const int MaxPerTenant = 10;

    private const int MaxUrlLength = 2000;

    /// <summary>It starts at the end of the log.</summary>
    public Task<(long Id, string Secret)> AddAsync(CommentUser user, WebhookForm form, CancellationToken cancellationToken) =>
        tenantLock.RunAsync(
            async head =>
            {
                if (await tables.Of<Webhook>().CountAsync() >= MaxPerTenant)
                {
                    throw CommentRefusedException.Invalid($"There can be {MaxPerTenant} webhooks. Remove one first.");
                }

                var hook = new Webhook { TenantId = user.TenantId, Sequence = head.Sequence, DueAt = clock.Now() };
                ApplyForm(hook, form);
                var secret = secrets.Renew(hook, clock.Now());
                tables.Db.Add(hook);
                await tables.SaveAsync();
                Log(head, user, hook, "added a webhook");
                return (hook.Id, secret);
            },
            cancellationToken);

    public Task EditAsync(CommentUser user, long id, WebhookForm form, CancellationToken cancellationToken) =>
        ChangeAsync(user, id, _ => "changed a webhook", hook => ApplyForm(hook, form), cancellationToken);

    public async Task<string> RotateAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var secret = "";
        await ChangeAsync(
            user, id, _ => "replaced a webhook’s secret", hook => secret = secrets.Renew(hook, clock.Now()), cancellationToken);
        return secret;
    }

    public Task ResumeAsync(CommentUser user, long id, CancellationToken cancellationToken) =>
        ChangeAsync(user, id, _ => "resumed a webhook", hook => hook.Resume(clock.Now()), cancellationToken);

    /// <summary>Takes it back to an entry of the log, and never forward, which would drop what is waiting.</summary>
    public Task ReplayAsync(CommentUser user, long id, long entry, CancellationToken cancellationToken) => MoveAsync(
        user, id, hook => $"had a webhook replay from entry {hook.Sequence + 1}",
        sequence => Math.Clamp(entry, 1, sequence + 1) - 1, cancellationToken);

    public Task SkipAsync(CommentUser user, long id, long entry, CancellationToken cancellationToken) =>
        MoveAsync(user, id, _ => $"had a webhook skip entry {entry}", sequence => Math.Max(sequence, entry), cancellationToken);

    public async Task RemoveAsync(CommentUser user, long id, CancellationToken cancellationToken) => await tenantLock.RunAsync(
        async head =>
        {
            var hook = await LockAsync(id);
            Log(head, user, hook, "removed a webhook");
            tables.Db.Remove(hook);
            return await tables.Of<WebhookAttempt>().Where(attempt => attempt.WebhookId == id).ExecuteDeleteAsync();
        },
        cancellationToken);

    private Task MoveAsync(
        CommentUser user, long id, Func<Webhook, string> describe, Func<long, long> move, CancellationToken cancellationToken) =>
        ChangeAsync(
            user,
            id,
            describe,
            hook =>
            {
                hook.Sequence = move(hook.Sequence);
                hook.Resume(clock.Now());
            },
            cancellationToken);

    private async Task ChangeAsync(
        CommentUser user, long id, Func<Webhook, string> describe, Action<Webhook> change, CancellationToken cancellationToken) =>
        await tenantLock.RunAsync(
            async head =>
            {
                var hook = await LockAsync(id);
                change(hook);
                Log(head, user, hook, describe(hook));
                return hook;
            },
            cancellationToken);

    // Raising the version locks the row, and stops a delivery that is under way from overwriting this change.
    private async Task<Webhook> LockAsync(long id)
    {
        var row = tables.Of<Webhook>().Where(hook => hook.Id == id);
        await row.ExecuteUpdateAsync(set => set.SetProperty(hook => hook.Turn, hook => hook.Turn + 1));
        return await row.AsTracking().SingleOrDefaultAsync() ?? throw CommentRefusedException.NotFound();
    }

    private void ApplyForm(Webhook hook, WebhookForm form)
    {
        var events = Webhook.AvailableEvents.Select(one => one.Name).Intersect(form.Events).ToList();
        if (form.Url.Length > MaxUrlLength || form.Url.Any(char.IsWhiteSpace)
            || !Uri.TryCreate(form.Url, UriKind.Absolute, out var url)
            || url is not { Scheme: "https" or "http", HostNameType: not (UriHostNameType.Basic or UriHostNameType.Unknown) })
        {
            throw CommentRefusedException.Invalid(
                $"Enter an address such as https://example.com/hook, of up to {MaxUrlLength} characters.");
        }

        var problem = url.UserInfo != "" ? "An address cannot hold a name and password. The receiver can check the signature."
            : IPAddress.TryParse(url.IdnHost, out var address) && !sender.Rule.Allows(address) ? WebhookSender.Refused
            : events is [] ? "Pick at least one event."
            : null;
        if (problem is not null)
        {
            throw CommentRefusedException.Invalid(problem);
        }

        (hook.Url, hook.Events, hook.Root) = (form.Url, string.Join(' ', events), links.Absolute(""));
    }

    private void Log(LogHead head, CommentUser user, Webhook hook, string description) =>
        tables.Db.Add(head.Append(LogEvent.Webhook, null, user.Id, clock.Now(), Audience.Moderators, new()
        {
            { Facts.Did, description },
            { "webhook", LogDigest.Number(hook.Id)! },
            { "host", hook.Host },
            { "events", hook.Events },
        }));
}

/// <summary>A webhook's address and events as typed, and what is wrong with them.</summary>
internal sealed record WebhookForm(string Url, string[] Events, string? Error = null);

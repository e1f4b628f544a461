using System.Net;
using Comments.Core;
using Comments.Web;

namespace Comments.Webhooks;

/// <summary>What a moderator does to webhooks. Each change is logged, since it decides where news of the tenant goes.</summary>
internal sealed class ChangeWebhooks(
    CommentTables tables, TenantLock tenantLock, WebhookSecrets secrets, WebhookSender sender, Links links, TimeProvider clock)
{
    public const int MostInTenant = 10;

    private const int MaxUrlLength = 2000;

    /// <summary>It starts at the end of the log.</summary>
    public Task<(long Id, string Secret)> AddAsync(CommentUser user, WebhookForm form, CancellationToken cancellationToken) =>
        tenantLock.RunAsync(
            async head =>
            {
                if (await tables.Of<Webhook>().CountAsync() >= MostInTenant)
                {
                    throw CommentRefusedException.Invalid($"There can be {MostInTenant} webhooks. Remove one first.");
                }

                var hook = new Webhook { TenantId = user.TenantId, Sequence = head.Sequence, DueAt = clock.Now() };
                Fill(hook, form);
                var secret = secrets.Renew(hook, clock.Now());
                tables.Db.Add(hook);
                await tables.SaveAsync();
                Log(head, user, hook, "added a webhook");
                return (hook.Id, secret);
            },
            cancellationToken);

    public Task EditAsync(CommentUser user, long id, WebhookForm form, CancellationToken cancellationToken) =>
        ChangeAsync(user, id, _ => "changed a webhook", hook => Fill(hook, form), cancellationToken);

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
        user, id, hook => $"had a webhook replay from entry {hook.Sequence + 1}", place => Math.Clamp(entry, 1, place + 1) - 1,
        cancellationToken);

    public Task SkipAsync(CommentUser user, long id, long entry, CancellationToken cancellationToken) =>
        MoveAsync(user, id, _ => $"had a webhook skip entry {entry}", place => Math.Max(place, entry), cancellationToken);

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
        CommentUser user, long id, Func<Webhook, string> did, Func<long, long> move, CancellationToken cancellationToken) =>
        ChangeAsync(
            user,
            id,
            did,
            hook =>
            {
                hook.Sequence = move(hook.Sequence);
                hook.Resume(clock.Now());
            },
            cancellationToken);

    private async Task ChangeAsync(
        CommentUser user, long id, Func<Webhook, string> did, Action<Webhook> change, CancellationToken cancellationToken) =>
        await tenantLock.RunAsync(
            async head =>
            {
                var hook = await LockAsync(id);
                change(hook);
                Log(head, user, hook, did(hook));
                return hook;
            },
            cancellationToken);

    // Counting a turn locks the row, and stops a turn that is under way from storing an older place over this change.
    private async Task<Webhook> LockAsync(long id)
    {
        var row = tables.Of<Webhook>().Where(hook => hook.Id == id);
        await row.ExecuteUpdateAsync(set => set.SetProperty(hook => hook.Turn, hook => hook.Turn + 1));
        return await row.AsTracking().SingleOrDefaultAsync() ?? throw CommentRefusedException.NotFound();
    }

    private void Fill(Webhook hook, WebhookForm form)
    {
        var events = Webhook.Offered.Select(one => one.Name).Intersect(form.Events).ToList();
        var problem = form.Url.Length > MaxUrlLength || form.Url.Any(char.IsWhiteSpace)
            || !Uri.TryCreate(form.Url, UriKind.Absolute, out var url)
            || url is not { Scheme: "https" or "http", HostNameType: not (UriHostNameType.Basic or UriHostNameType.Unknown) }
                ? $"Enter an address such as https://example.com/hook, of up to {MaxUrlLength} characters."
            : url.UserInfo != "" ? "An address cannot hold a name and password. The receiver can check the signature."
            : IPAddress.TryParse(url.IdnHost, out var address) && !sender.Rule.Allows(address) ? WebhookSender.Refused
            : events is [] ? "Pick at least one event."
            : null;
        (hook.Url, hook.Events, hook.Root) = problem is null
            ? (form.Url, string.Join(' ', events), links.Absolute(""))
            : throw CommentRefusedException.Invalid(problem);
    }

    private void Log(LogHead head, CommentUser user, Webhook hook, string did) =>
        tables.Db.Add(head.Append(LogEvent.Webhook, null, user.Id, clock.Now(), Audience.Moderators, new()
        {
            { Facts.Did, did },
            { "webhook", LogDigest.Number(hook.Id)! },
            { "host", hook.Host },
            { "events", hook.Events },
        }));
}

/// <summary>A webhook's address and events as typed, and what is wrong with them.</summary>
internal sealed record WebhookForm(string Url, string[] Events, string? Error = null);

using Comments.Api;
using Comments.Core;

namespace Comments.Webhooks;

/// <summary>Sends one message, records the attempt, and deletes the webhook's oldest attempts.</summary>
internal sealed class Deliver(CommentTables tables, WriteQueue queue, WebhookSender sender, TimeProvider clock)
{
    public Task<DeliveryResult> EventAsync(Webhook hook, long sequence, ApiEvent apiEvent, CancellationToken cancellationToken) =>
        AttemptAsync(hook, sequence, apiEvent.Id, apiEvent.Type, ApiJson.Of(apiEvent), cancellationToken);

    public Task<DeliveryResult> TestAsync(Webhook hook, CancellationToken cancellationToken)
    {
        var test = new { Id = $"test_{Guid.NewGuid():N}", Type = "test", Timestamp = clock.Now(), Data = new { hook.TenantId } };
        return AttemptAsync(hook, null, test.Id, test.Type, ApiJson.Of(test), cancellationToken);
    }

    private async Task<DeliveryResult> AttemptAsync(
        Webhook hook, long? sequence, string id, string type, byte[] body, CancellationToken cancellationToken)
    {
        var (at, outcome) = (clock.Now(), await sender.SendAsync(hook, id, body, cancellationToken));
        tables.Db.Add(new WebhookAttempt
        {
            TenantId = hook.TenantId,
            WebhookId = hook.Id,
            At = at,
            Event = type,
            Sequence = sequence,
            IsDelivered = outcome.IsDelivered,
            Outcome = outcome.Message,
        });
        var attempts = tables.Of<WebhookAttempt>().Where(attempt => attempt.WebhookId == hook.Id);
        var surplus = attempts.OrderByDescending(attempt => attempt.Id).Skip(WebhookAttempt.MaxPerWebhook)
            .Select(attempt => attempt.Id);
        await queue.RunAsync(
            tables.Db,
            async () =>
            {
                await tables.SaveAsync();
                tables.Untrack();
                return await attempts.Where(attempt => surplus.Contains(attempt.Id)).ExecuteDeleteAsync();
            },
            CancellationToken.None);
        return outcome;
    }
}

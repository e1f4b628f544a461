using Comments.Activity;
using Comments.Api;
using Comments.Core;
using Comments.Events;
using Comments.Export;
using Comments.Files;
using Comments.History;
using Comments.Import;
using Comments.Inbox;
using Comments.Mail;
using Comments.Mentions;
using Comments.Posting;
using Comments.Progress;
using Comments.Redaction;
using Comments.Reminders;
using Comments.Threads;
using Comments.Upgrade;
using Comments.Verification;
using Comments.Web;
using Comments.Webhooks;

namespace Comments.Setup;

internal static class Features
{
    /// <summary>Each uses only those before it. Listeners are told in this order too.</summary>
    public static Feature[] All { get; } =
    [
        new CoreFeature(),
        new WebFeature(),
        new HistoryFeature(),
        new ThreadsFeature(),
        new FilesFeature(),
        new PostingFeature(),
        new MentionsFeature(),
        new InboxFeature(),
        new UpgradeFeature(),
        new MailFeature(),
        new RemindersFeature(),
        new ProgressFeature(),
        new ActivityFeature(),
        new ExportFeature(),
        new VerificationFeature(),
        new RedactionFeature(),
        new ImportFeature(),
        new EventsFeature(),
        new ApiFeature(),
        new WebhooksFeature(),
    ];
}

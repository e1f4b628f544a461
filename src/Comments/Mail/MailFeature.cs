using Comments.Core;
using Comments.Inbox;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using MimeKit;

namespace Comments.Mail;

internal sealed class MailFeature : Feature
{
    public override void AddServices(IServiceCollection services)
    {
        services.AddOptions<CommentOptions>()
            .Validate(
                options => !options.Mail.IsOn || options.PublicUrl is not null,
                "Comments:PublicUrl must be set when mail is on, for the links in it.")
            .Validate(
                options => !options.Mail.IsOn
                    || (MailboxAddress.TryParse(options.Mail.From ?? "", out var from) && from.Domain.Length > 0),
                "Comments:Mail:From must be an e-mail address when mail is on.")
            .Validate(options => options.Mail.Port is > 0 and <= 65535, "Comments:Mail:Port must be from 1 to 65535.")
            .Validate(options => options.Mail.DigestHour is >= 0 and < 24, "Comments:Mail:DigestHour must be from 0 to 23.")
            .Validate(
                options => MailSender.SecurityOf(options.Mail) is not null,
                "Comments:Mail:Security must be StartTls, Tls or None.")
            .Validate(
                options => options.Mail.OAuth is { TokenUrl: { IsAbsoluteUri: true } url }
                    ? url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback)
                    : options.Mail.OAuth is { TokenUrl: null, ClientId: null or "", ClientSecret: null or "" },
                "Comments:Mail:OAuth:TokenUrl must be the provider's https address for tokens.")
            .Validate(
                options => options.Mail.OAuth is { TokenUrl: null } or { ClientId.Length: > 0, ClientSecret.Length: > 0 },
                "Comments:Mail:OAuth:ClientId and ClientSecret are needed when TokenUrl is set.");
        services
            .AddJob<OutboxJob>(every: TimeSpan.FromSeconds(1), when: options => options.Mail.IsOn)
            .AddSingleton<MailTokens>()
            .AddSingleton(provider => new MailSender(
                provider.GetRequiredService<IOptions<CommentOptions>>(), provider.GetRequiredService<MailTokens>()))
            .AddSingleton(new InboxSection("Mail/Views/_Preference"))
            .AddScoped<INotificationListener, QueueMail>()
            .AddScoped<Unsubscribing>()
            .AddScoped<ComposeMail>()
            .AddScoped<DeliverMail>();
    }

    public override void AddTables(TableMapper tables)
    {
        tables.Add<OutboxMessage>("comment_outbox", OutboxMessage.Map);
        tables.Add<MailPreference>("comment_mail_preferences", MailPreference.Map);
        tables.Add<UnsubscribeLink>("comment_unsubscribe_links", UnsubscribeLink.Map);
    }
}

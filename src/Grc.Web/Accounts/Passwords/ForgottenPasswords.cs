using System.Threading.Channels;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Passwords;

/// <summary>
/// Finds the account and mails its link after the request has been answered, so that neither the wording nor the
/// time of the answer shows whether there is one.
/// </summary>
internal sealed partial class ForgottenPasswords(
    IServiceScopeFactory scopes, AccountMail mail, TimeProvider clock, ILogger<ForgottenPasswords> logger) : BackgroundService
{
    // Between two messages to one account. Otherwise a stranger could fill somebody's mailbox.
    private static readonly TimeSpan MinInterval = TimeSpan.FromMinutes(2);

    private readonly Channel<string> _waiting = Channel.CreateBounded<string>(1000);
    private readonly Dictionary<string, DateTimeOffset> _lastSent = [];

    public bool TryAdd(string address) => _waiting.Writer.TryWrite(address);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var address in _waiting.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await SendLinkAsync(address, stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogNotAnswered(failure);
            }
        }
    }

    private async Task SendLinkAsync(string address, CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        var account = await scope.ServiceProvider.GetRequiredService<UserManager<Account>>().FindByAddressAsync(address);
        if (account is null or { IsDemo: true } || clock.GetUtcNow() - _lastSent.GetValueOrDefault(account.Id) < MinInterval)
        {
            return;
        }

        // A password would let somebody in after their identity provider has shut them out.
        var advice = account.PasswordHash is null
            ? $"It has no password. Use single sign-on at\n\n{mail.LinkTo("/account/login")}\n\n"
                + "If that does not let you in, ask whoever runs the server to reset the account."
            : $"Choose one here. The link works once, for {PasswordReset.LifetimeHours} hours.\n\n"
                + mail.LinkTo(await scope.ServiceProvider.GetRequiredService<PasswordReset>().NewPathAsync(account));
        var text = $"Somebody asked for a new password for your account, {account.Email}.\n\n{advice}\n\n"
            + "If it was not you, ignore this message. Nothing has changed.";
        if (await mail.TrySendAsync(account.Email!, "Your password for Comments", text, cancellationToken))
        {
            _lastSent[account.Id] = clock.GetUtcNow();
        }
    }

    [LoggerMessage(LogLevel.Error, "A request for a password link could not be answered.")]
    private partial void LogNotAnswered(Exception failure);
}

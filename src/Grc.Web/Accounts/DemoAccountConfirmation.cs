using Grc.Web.Hosting;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Grc.Web.Accounts;

/// <summary>Identity asks this before every kind of sign-in. It shuts out demo accounts while the demo is off.</summary>
internal sealed class DemoAccountConfirmation(IOptions<AppSettings> settings) : IUserConfirmation<Account>
{
    public Task<bool> IsConfirmedAsync(UserManager<Account> manager, Account user) =>
        Task.FromResult(settings.Value.Demo || !user.IsDemo);
}

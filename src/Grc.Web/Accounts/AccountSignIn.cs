using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Grc.Web.Accounts;

/// <summary>Identity's sign-in manager, with the app's two exceptions.</summary>
internal sealed class AccountSignIn(
    UserManager<Account> users,
    IHttpContextAccessor http,
    IUserClaimsPrincipalFactory<Account> claims,
    IOptions<IdentityOptions> options,
    ILogger<AccountSignIn> logger,
    IAuthenticationSchemeProvider schemes,
    IUserConfirmation<Account> confirmation)
    : SignInManager<Account>(users, http, claims, options, logger, schemes, confirmation)
{
    /// <summary>The app remembers no browser, so Identity's cookie for that can only be a forgery.</summary>
    public override Task<bool> IsTwoFactorClientRememberedAsync(Account user) => Task.FromResult(false);

    /// <summary>Keeps a lockout, which any stranger can cause with wrong passwords, from reaching single sign-on.</summary>
    public override async Task<SignInResult> ExternalLoginSignInAsync(
        string loginProvider, string providerKey, bool isPersistent, bool bypassTwoFactor) =>
        await UserManager.FindByLoginAsync(loginProvider, providerKey) is { } account && await CanSignInAsync(account)
            ? await SignInOrTwoFactorAsync(account, isPersistent, loginProvider, bypassTwoFactor)
            : SignInResult.Failed;
}

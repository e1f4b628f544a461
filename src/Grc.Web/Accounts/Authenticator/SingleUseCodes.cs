using System.Globalization;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Authenticator;

/// <summary>Identity accepts an authenticator's code again and again until it expires. This accepts it once.</summary>
internal sealed class SingleUseCodes : AuthenticatorTokenProvider<Account>
{
    private const string LoginProvider = "Authenticator";
    private const string Name = "UsedCodes";

    // Identity allows for a clock that is two steps fast or slow.
    private const int ValidAtOnce = 5;

    public override async Task<bool> ValidateAsync(
        string purpose, string token, UserManager<Account> manager, Account user)
    {
        // Identity compares numbers, so 012345 and +12345 are one code.
        if (!int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return false;
        }

        var code = number.ToString(CultureInfo.InvariantCulture);
        var used = (await manager.GetAuthenticationTokenAsync(user, LoginProvider, Name))?.Split(' ') ?? [];
        return !used.Contains(code)
            && await base.ValidateAsync(purpose, code, manager, user)
            && (await manager.SetAuthenticationTokenAsync(
                user, LoginProvider, Name, string.Join(' ', used.Append(code).TakeLast(ValidAtOnce)))).Succeeded;
    }
}

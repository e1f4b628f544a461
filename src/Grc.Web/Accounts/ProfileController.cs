using Grc.Web.Accounts.SignIns;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Accounts;

internal sealed class ProfileController : OwnAccountController
{
    [HttpGet("account")]
    public async Task<IActionResult> Show() => await ProfileAsync(await CurrentAccountAsync());
}

internal sealed record Profile(Account Account, int RecoveryCodesLeft, bool IsLinked, List<SignIn> SignIns);

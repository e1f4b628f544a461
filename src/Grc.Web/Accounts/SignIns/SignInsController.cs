using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Accounts.SignIns;

internal sealed class SignInsController(GrcDb db, Visitor visitor) : OwnAccountController
{
    /// <summary>Ends one of the account's other sign-ins, or all of them.</summary>
    [HttpPost("account/sign-ins/end")]
    public async Task<IActionResult> End(string? id)
    {
        var (accountId, own) = (visitor.Account!.Id, visitor.SignInId);
        await db.SignIns.Where(signIn => signIn.AccountId == accountId && signIn.Id != own && (id == null || signIn.Id == id))
            .ExecuteDeleteAsync();
        TempData["Notice"] = id is null ? "You are signed out everywhere else." : "That sign-in has ended.";
        return LocalRedirect("~/account");
    }
}

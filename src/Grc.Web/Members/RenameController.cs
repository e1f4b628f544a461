using Grc.Web.Accounts;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Members;

internal sealed class RenameController(RenameAccount rename) : OwnAccountController
{
    [HttpPost("account")]
    public async Task<IActionResult> Rename(string? name)
    {
        var account = await CurrentAccountAsync();
        ModelState.Check(nameof(name), DisplayName.ProblemWith(name));
        if (!ModelState.IsValid)
        {
            return (await ProfileAsync(account)).WithStatus();
        }

        await rename.RunAsync(account.Id, name!.Trim());
        return await DoneAsync(account, "Your name is saved.");
    }
}

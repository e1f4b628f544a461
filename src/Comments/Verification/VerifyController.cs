using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Verification;

internal sealed class VerifyController(VerifyLog verify, RateLimits limits) : ModuleController
{
    /// <summary>Shows the form, and checks when that has been sent: <paramref name="head"/> may then be empty.</summary>
    [HttpGet("comments/log/verify")]
    public async Task<IActionResult> Verify(string? head)
    {
        RequireAuditor();
        LogVerification? result = null;
        if (Request.Query.ContainsKey(nameof(head)))
        {
            limits.CountExport(Me);
            result = await verify.RunAsync(head, Aborted);
        }

        return Page("Verification/Views/Verify", result);
    }
}

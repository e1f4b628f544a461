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
        if (!Request.Query.ContainsKey(nameof(head)))
        {
            return Show(null, null);
        }

        if (new EarlierHead(head) is { Malformed: not null, Finding: { } headProblem })
        {
            return Show(null, headProblem.Sentence);
        }

        limits.CountExport(Me);
        var result = await verify.RunAsync(head, Aborted);
        return result.HeadIsMistyped ? Show(null, result.Problem) : Show(result, null);
    }

    private ViewResult Show(LogVerification? result, string? problemWithHead) =>
        Page("Verification/Views/Verify", new VerifyPage(result, problemWithHead));
}

internal sealed record VerifyPage(LogVerification? Result, string? ProblemWithHead);

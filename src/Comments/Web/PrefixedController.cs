using Comments.Core;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Web;

/// <summary>A controller under the host's route prefix. Each kind names the <see cref="Gate"/> that admits its user.</summary>
[IgnoreAntiforgeryToken] // The gate checks what is needed, so that a refusal can hand back what was typed.
[ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]
internal abstract class PrefixedController : Controller
{
    protected CommentUser Me => field ??= HttpContext.RequestServices.GetRequiredService<CurrentUser>().Known!;

    protected Commentables Models => HttpContext.RequestServices.GetRequiredService<Commentables>();

    protected CancellationToken Aborted => HttpContext.RequestAborted;
}

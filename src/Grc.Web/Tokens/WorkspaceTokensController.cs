using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Tokens;

[Route(TenantRoute.Prefix + "/tokens")]
[AdminsOnly]
internal sealed class WorkspaceTokensController(GrcDb db, ChangeTokens change) : TenantController
{
    [HttpGet]
    public async Task<IActionResult> Index(CancellationToken cancellationToken) =>
        View("Workspace", await TokenWithOwner.From(db.ApiTokens, db).ToListAsync(cancellationToken));

    [HttpPost("revoke")]
    public async Task<IActionResult> Revoke(long id, CancellationToken cancellationToken) =>
        await change.RevokeAsync(id, ownerId: null, cancellationToken)
            ? Done("tokens", "The token is revoked.")
            : ChangeTokens.AlreadyRevokedPage($"{TenantRoute.PathOf(Me.TenantId)}/tokens")
                .Show(this, StatusCodes.Status404NotFound);
}

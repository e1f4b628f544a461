using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Grc.Web.Tenancy;

/// <summary>
/// Sends the signed-out to sign in. To anybody else outside the tenant, it does not exist. A guest is answered 403, whatever
/// id the address holds, unless the action is <see cref="OpenToGuestsAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class MembersOnlyAttribute : Attribute, IAuthorizationFilter
{
    public void OnAuthorization(AuthorizationFilterContext context)
    {
        var visitor = context.HttpContext.RequestServices.GetRequiredService<Visitor>();
        if (visitor.Membership is null)
        {
            // A redirect would drop what was posted, whereas the error page hands it back.
            context.Result = visitor.Account is not null ? new NotFoundResult()
                : HttpMethods.IsPost(context.HttpContext.Request.Method) ? new UnauthorizedResult()
                : new ChallengeResult();
        }
        else if (visitor.Membership.IsGuest && !context.ActionDescriptor.EndpointMetadata.OfType<OpenToGuestsAttribute>().Any())
        {
            context.Result = new StatusCodeResult(StatusCodes.Status403Forbidden);
        }
    }
}

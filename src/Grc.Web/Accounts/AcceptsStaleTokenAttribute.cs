using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Grc.Web.Accounts;

/// <summary>
/// An antiforgery token is for one identity, but signing in or out means the same whoever is signed in by now. So for
/// these actions, the browser's same-origin header is accepted in place of a token.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AcceptsStaleTokenAttribute : Attribute, IAntiforgeryPolicy, IAsyncAuthorizationFilter, IOrderedFilter
{
    /// <summary>That of the usual antiforgery check, which this replaces.</summary>
    public int Order => 1000;

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        if (RequestOrigin.IsSame(http.Request) == true)
        {
            return;
        }

        try
        {
            await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
        }
        catch (AntiforgeryValidationException)
        {
            context.Result = new AntiforgeryValidationFailedResult();
        }
    }
}

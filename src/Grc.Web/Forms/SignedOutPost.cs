using Grc.Web.Errors;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Grc.Web.Forms;

/// <summary>Offers a form again whose sign-in has ended. Its own address may have no page to return to.</summary>
internal static class SignedOutPost
{
    public static async Task AnswerAsync(RedirectContext<CookieAuthenticationOptions> context)
    {
        var (http, request) = (context.HttpContext, context.Request);
        if (await UnsavedForm.HasTypedTextAsync(request))
        {
            // The error page hands it back.
            http.Response.StatusCode = StatusCodes.Status401Unauthorized;
            return;
        }

        var tempData = http.RequestServices.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http);
        tempData["Warning"] = "You were signed out, so nothing was changed. Sign in, then try again.";
        tempData.Save();
        var returnUrl = QueryString.Create(context.Options.ReturnUrlParameter, FormPage.Nearest(http, request.Path));
        http.Response.Redirect(request.PathBase + context.Options.LoginPath + returnUrl);
    }
}

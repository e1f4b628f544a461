using Grc.Web.Accounts.SignIns;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Grc.Web.Forms;

internal static class FormSetup
{
    public static void AddForms(this IServiceCollection services)
    {
        services.AddSingleton<IHtmlGenerator, SendOnceHtmlGenerator>().AddScoped<SubmissionStore>().AddScoped<FormGuard>();

        // After the module's gate, at 0, which reads and checks its forms.
        services.Configure<MvcOptions>(mvc => mvc.Filters.AddService<FormGuard>(order: 1));
        services.PostConfigure<CookieAuthenticationOptions>(IdentityConstants.ApplicationScheme, cookie =>
        {
            var redirect = cookie.Events.OnRedirectToLogin;
            cookie.Events.OnRedirectToLogin = context =>
                HttpMethods.IsPost(context.Request.Method) ? SignedOutPost.AnswerAsync(context) : redirect(context);

            // A repeat may already come with the sign-in that the first request began.
            cookie.Events.OnSignedIn = context =>
            {
                var visitor = context.HttpContext.RequestServices.GetRequiredService<Visitor>();
                visitor.SignInId = SignInCookie.IdFrom(context.Properties);
                return Task.CompletedTask;
            };
        });
    }

    /// <summary>Call it before authentication.</summary>
    public static void UseFormGuard(this IApplicationBuilder app) =>
        app.UseWhen(context => HttpMethods.IsPost(context.Request.Method), posts => posts.UseMiddleware<FormGuard>());
}

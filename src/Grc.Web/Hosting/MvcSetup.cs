using System.Text.Encodings.Web;
using System.Text.Unicode;
using FluentValidation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Grc.Web.Hosting;

/// <summary>Finds every feature's controllers, views and validators.</summary>
internal static class MvcSetup
{
    public static void AddFeatureControllers(this IServiceCollection services)
    {
        services.AddValidatorsFromAssembly(typeof(MvcSetup).Assembly, includeInternalTypes: true);
        services
            .AddControllersWithViews(mvc =>
            {
                mvc.Filters.Add(new AutoValidateAntiforgeryTokenAttribute());
                // FluentValidation words every message.
                mvc.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true;
            })
            .AddViewOptions(views => views.HtmlHelperOptions.ClientValidationEnabled = false)
            .ConfigureApplicationPartManager(parts => parts.FeatureProviders.Add(new InternalControllers()));
        services.AddSingleton<CookieTempDataProvider>().AddSingleton<ITempDataProvider, TempDataCookie>();

        // Pages are UTF-8, so text in other scripts need not grow into character references.
        services.AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.Configure<RazorViewEngineOptions>(razor => razor.ViewLocationExpanders.Add(new FeatureViewLocations()));
    }
}

using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;

namespace Grc.Web.Hosting;

/// <summary>The layout looks for a notice on every page, and MVC's own provider would then delete its cookie on every page.</summary>
internal sealed class TempDataCookie(CookieTempDataProvider provider, IOptions<CookieTempDataProviderOptions> options) : ITempDataProvider
{
    public IDictionary<string, object> LoadTempData(HttpContext context) => provider.LoadTempData(context);

    public void SaveTempData(HttpContext context, IDictionary<string, object> values)
    {
        if (values.Count > 0 || context.Request.Cookies.ContainsKey(options.Value.Cookie.Name!))
        {
            provider.SaveTempData(context, values);
        }
    }
}

using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ViewComponents;

namespace Comments.Web;

/// <summary>
/// Shows MVC the module's controllers and view components, which it would pass over for not being public.
/// </summary>
internal sealed class InternalParts : IApplicationFeatureProvider<ControllerFeature>, IApplicationFeatureProvider<ViewComponentFeature>
{
    public static void AddTo(ApplicationPartManager manager)
    {
        // MVC finds the views by itself only if the entry assembly was built with a note of them.
        var assembly = typeof(InternalParts).Assembly;
        if (!manager.ApplicationParts.OfType<CompiledRazorAssemblyPart>().Any(part => part.Assembly == assembly))
        {
            manager.ApplicationParts.Add(new CompiledRazorAssemblyPart(assembly));
        }

        manager.FeatureProviders.Add(new InternalParts());
    }

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature) =>
        Add<ControllerBase>(feature.Controllers);

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewComponentFeature feature) =>
        Add<ViewComponent>(feature.ViewComponents);

    private static void Add<TBase>(IList<TypeInfo> found)
    {
        foreach (var type in typeof(InternalParts).Assembly.DefinedTypes)
        {
            if (!type.IsAbstract && type.IsAssignableTo(typeof(TBase)) && !found.Contains(type))
            {
                found.Add(type);
            }
        }
    }
}

using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ViewComponents;

namespace Comments.Web;

/// <summary>
/// Shows MVC the module's controllers and view components, which it would pass over for not being public.
/// </summary>
internal sealed class InternalParts
    : IApplicationFeatureProvider<ControllerFeature>, IApplicationFeatureProvider<ViewComponentFeature>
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

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
    {
        foreach (var controller in Own<ControllerBase>().Except(feature.Controllers).ToList())
        {
            feature.Controllers.Add(controller);
        }
    }

    // Two of one name would break both. The host's stays, and the tag helper still draws the module's.
    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewComponentFeature feature)
    {
        var taken = feature.ViewComponents.Select(ViewComponentConventions.GetComponentName).ToList();
        var free = Own<ViewComponent>().ExceptBy(
            taken, ViewComponentConventions.GetComponentName, StringComparer.OrdinalIgnoreCase);
        foreach (var component in free)
        {
            feature.ViewComponents.Add(component);
        }
    }

    private static IEnumerable<TypeInfo> Own<TBase>() =>
        typeof(InternalParts).Assembly.DefinedTypes.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(TBase)));
}

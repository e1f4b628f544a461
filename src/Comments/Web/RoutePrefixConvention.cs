using Microsoft.AspNetCore.Mvc.ApplicationModels;

namespace Comments.Web;

/// <summary>
/// Puts the host's prefix before the module's routes, and keeps its controllers' names apart from the host's.
/// </summary>
internal sealed class RoutePrefixConvention(string prefix) : IApplicationModelConvention
{
    public void Apply(ApplicationModel application)
    {
        var assembly = typeof(RoutePrefixConvention).Assembly;
        foreach (var controller in application.Controllers.Where(found => found.ControllerType.Assembly == assembly))
        {
            controller.ControllerName = $"Comments.{controller.ControllerName}";
            if (controller.ControllerType.IsAssignableTo(typeof(ModuleController)))
            {
                controller.Selectors[0].AttributeRouteModel = new AttributeRouteModel { Template = prefix.Trim('/') };
            }
        }
    }
}

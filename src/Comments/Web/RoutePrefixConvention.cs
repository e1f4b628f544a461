using Microsoft.AspNetCore.Mvc.ApplicationModels;

namespace Comments.Web;

/// <summary>
/// Puts the host's prefix before the module's routes, and keeps its controllers' names apart from the host's.
/// </summary>
internal sealed class RoutePrefixConvention(string prefix) : IApplicationModelConvention
{
    public void Apply(ApplicationModel application)
    {
        var ours = application.Controllers.Where(found => found.ControllerType.IsAssignableTo(typeof(ModuleController)));
        foreach (var controller in ours)
        {
            controller.ControllerName = $"Comments.{controller.ControllerName}";
            controller.Selectors[0].AttributeRouteModel = new AttributeRouteModel { Template = prefix.Trim('/') };
        }
    }
}

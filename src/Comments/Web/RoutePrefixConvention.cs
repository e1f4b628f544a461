using Microsoft.AspNetCore.Mvc.ApplicationModels;

namespace Comments.Web;

/// <summary>
/// Puts the host's prefix before the module's routes, and keeps its controllers' names apart from the host's.
/// </summary>
internal sealed class RoutePrefixConvention(CommentOptions options) : IApplicationModelConvention
{
    public void Apply(ApplicationModel application)
    {
        var assembly = typeof(RoutePrefixConvention).Assembly;
        foreach (var controller in application.Controllers.Where(found => found.ControllerType.Assembly == assembly).ToList())
        {
            if (!options.Api.IsOn && controller.Attributes.OfType<NeedsApiOnAttribute>().Any())
            {
                application.Controllers.Remove(controller);
            }

            controller.ControllerName = $"Comments.{controller.ControllerName}";
            if (controller.ControllerType.IsAssignableTo(typeof(PrefixedController)))
            {
                controller.Selectors[0].AttributeRouteModel = new() { Template = options.RoutePrefix.Trim('/') };
            }
        }
    }
}

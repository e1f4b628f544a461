using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace Grc.Web.Hosting;

/// <summary>MVC finds public controllers only, and the app's are internal.</summary>
internal sealed class InternalControllers : ControllerFeatureProvider
{
    protected override bool IsController(TypeInfo typeInfo) =>
        typeInfo.Assembly == typeof(InternalControllers).Assembly
        && !typeInfo.IsAbstract
        && typeInfo.IsAssignableTo(typeof(ControllerBase));
}

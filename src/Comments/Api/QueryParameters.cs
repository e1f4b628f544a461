using System.Reflection;
using Comments.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Comments.Api;

/// <summary>The query parameters that each action takes.</summary>
internal sealed class QueryParameters(ListParameters listParameters)
{
    public IEnumerable<ListParameter> ListParametersOf(MethodInfo action) =>
        action.IsDefined(typeof(TakesListParametersAttribute)) ? listParameters.All : [];

    // A client that mistyped "after" would otherwise be given every event again.
    public void RequireKnown(IQueryCollection query, ControllerActionDescriptor action)
    {
        var known = action.Parameters.Where(one => one.BindingInfo?.BindingSource == BindingSource.Query).Select(one => one.Name)
            .Concat(ListParametersOf(action.MethodInfo).Select(one => one.Name))
            .ToList();
        foreach (var (name, values) in query)
        {
            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw CommentRefusedException.Invalid(
                    $"There is no parameter “{Excerpt.Of(name, 40)}” here. It takes: {string.Join(", ", known.DefaultIfEmpty("none"))}.");
            }

            if (values.Count > 1)
            {
                throw CommentRefusedException.Invalid($"Send “{name}” once.");
            }
        }
    }
}

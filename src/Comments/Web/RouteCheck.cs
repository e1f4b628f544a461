using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Comments.Web;

/// <summary>
/// Compares the module's routes with the host's as the application starts. MVC would let one of two take the other's
/// requests silently.
/// </summary>
internal sealed class RouteCheck(IOptions<CommentOptions> comments, IOptions<MvcOptions> mvc) : IStartupFilter
{
    private bool _isUnmapped;

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        next(app);
        var services = app.ApplicationServices;
        var endpoints = services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching != true)
            .ToLookup(endpoint => endpoint.Metadata.GetMetadata<ControllerActionDescriptor>()?.ControllerTypeInfo
                .IsAssignableTo(typeof(PrefixedController)) == true);
        _isUnmapped = mvc.Value.EnableEndpointRouting && !endpoints[true].Any();
        var policies = services.GetRequiredService<ParameterPolicyFactory>();
        var clashes =
            from ours in endpoints[true]
            let example = ExampleOf(ours.RoutePattern)
            from theirs in endpoints[false]
            where !OverridesOnPurpose(theirs, ours) && ShareAMethod(ours, theirs) && Conflicts(theirs.RoutePattern, example, policies)
            select $"The comments module's route /{ours.RoutePattern.RawText} is also the route of {theirs.DisplayName}.";
        if (clashes.FirstOrDefault() is { } clash)
        {
            throw new InvalidOperationException(
                $"{clash} Move the module's routes, with AddComments(options => options.RoutePrefix = \"discussions\").");
        }
    };

    /// <summary>Only a page with a panel needs the routes. A host may also use the module from its code alone.</summary>
    public void RequireMapped()
    {
        if (_isUnmapped)
        {
            throw new InvalidOperationException(
                "The comments module's routes are not mapped, so nothing could be posted. Call app.MapControllers().");
        }
    }

    // A lower order, or a host name, is how a host says that it means its own route to win.
    private static bool OverridesOnPurpose(RouteEndpoint theirs, RouteEndpoint ours) =>
        theirs.Order < ours.Order || theirs.Metadata.GetMetadata<IHostMetadata>() is not null;

    private static bool ShareAMethod(Endpoint ours, Endpoint theirs) =>
        theirs.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is not [_, ..] methods
        || methods.Intersect(ours.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods).Any();

    private static string[] ExampleOf(RoutePattern route) =>
    [
        .. route.PathSegments.Select(segment =>
            string.Concat(segment.Parts.Select(part => part is RoutePatternLiteralPart literal ? literal.Content : "1"))),
    ];

    private static bool Same(object? one, object? other) =>
        string.Equals($"{one}", $"{other}", StringComparison.OrdinalIgnoreCase);

    // A catch-all or parameter gives way to the module's route. Only the same literal segment conflicts.
    private bool Conflicts(RoutePattern route, string[] path, ParameterPolicyFactory policies)
    {
        var at = comments.Value.RoutePrefix.Split('/', StringSplitOptions.RemoveEmptyEntries).Length;
        var named = route.PathSegments.ElementAtOrDefault(at)?.Parts switch
        {
            [RoutePatternLiteralPart literal] => literal.Content,
            [RoutePatternParameterPart parameter] => route.RequiredValues.GetValueOrDefault(parameter.Name),
            _ => null,
        };
        if (!Same(named, path[at]))
        {
            return false;
        }

        var (matcher, values) = (new TemplateMatcher(new(route), new(route.Defaults)), new RouteValueDictionary());
        return matcher.TryMatch($"/{string.Join('/', path)}", values)
            && route.RequiredValues.All(required => values[required.Key] is not { } given || Same(required.Value, given))
            // The example's values in the prefix are made up, so only those after it can be held against a constraint.
            && route.PathSegments.Skip(at).SelectMany(segment => segment.Parts).OfType<RoutePatternParameterPart>()
                .All(parameter => values[parameter.Name] is not { } value || Accepts(parameter, $"{value}", policies));
    }

    private static bool Accepts(RoutePatternParameterPart parameter, string value, ParameterPolicyFactory policies) =>
        parameter.ParameterPolicies.Select(policy => policies.Create(parameter, policy))
            .OfType<IParameterLiteralNodeMatchingPolicy>()
            .All(constraint => constraint.MatchesLiteral(parameter.Name, value));
}

using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Api;

/// <summary>A part of the JSON API. Its actions' signatures and descriptions are what the OpenAPI document says.</summary>
[NeedsApiOn]
[ServiceFilter<ApiGate>]
internal abstract class ApiEndpoints : PrefixedController
{
    public const string Root = "api/v1";
}

using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Api;

/// <summary>A part of the JSON API. Its actions' signatures and descriptions are what the OpenAPI document says.</summary>
[NeedsApiOn]
[ServiceFilter<ApiGate>]
internal abstract class ApiEndpoints : PrefixedController
{
    public const string Root = "api/v1";

    protected string? KnownType(string? type) => string.IsNullOrEmpty(type) || Models.Find(type) is not null
        ? type
        : throw CommentRefusedException.Invalid(
            "The kinds of item are: "
            + $"{string.Join(", ", Models.All.Select(model => model.Type).Order(StringComparer.InvariantCulture))}.");
}

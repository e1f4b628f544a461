using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Comments.Web;

/// <summary>The address of the page that a list is drawn for. In the answer to a post, that is not the request's own.</summary>
internal sealed record PageAddress(string Path, string Query)
{
    public static PageAddress Of(HttpContext http) => http.Features.Get<PageAddress>()
        ?? new((http.Request.PathBase + http.Request.Path).ToUriComponent(), http.Request.QueryString.ToUriComponent());

    public static PageAddress Parse(string local) => local.IndexOf('?') is >= 0 and var at ? new(local[..at], local[at..]) : new(local, "");

    /// <summary>Its parameters without some, so that links keep those that belong to the host's page.</summary>
    public List<KeyValuePair<string, string?>> ParametersExcept(params string[] names) =>
    [
        .. from parameter in QueryHelpers.ParseQuery(Query)
           where !names.Contains(parameter.Key, StringComparer.OrdinalIgnoreCase)
           from value in parameter.Value
           select KeyValuePair.Create<string, string?>(parameter.Key, value),
    ];

    /// <summary>The same page with other parameters.</summary>
    public string With(IEnumerable<KeyValuePair<string, string?>> parameters) => QueryHelpers.AddQueryString(Path, parameters);

    public override string ToString() => Path + Query;
}

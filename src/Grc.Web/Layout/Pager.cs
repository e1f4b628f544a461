namespace Grc.Web.Layout;

/// <summary>The links to a list's other pages, and the query parameter that names a page.</summary>
internal sealed record Pager(Paging Paging, string Parameter = "page");

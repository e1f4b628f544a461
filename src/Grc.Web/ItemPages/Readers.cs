using Grc.Web.Firms;
using Grc.Web.Restrictions;

namespace Grc.Web.ItemPages;

/// <summary>Who sees an item, inside and outside. A guest is told neither.</summary>
internal sealed record Readers(Audience Staff, OutsideReaders Outside);

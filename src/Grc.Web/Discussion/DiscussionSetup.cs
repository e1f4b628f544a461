using Comments;
using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

internal static class DiscussionSetup
{
    public static void AddDiscussion(this IServiceCollection services) =>
        services.AddComments<GrcDb, GrcCommentHost>(
            comments => (comments.RoutePrefix, comments.LogsExports) = (TenantRoute.Prefix, true));
}

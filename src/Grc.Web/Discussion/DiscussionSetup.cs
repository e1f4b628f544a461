using Comments;
using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Discussion;

internal static class DiscussionSetup
{
    public static void AddDiscussion(this IServiceCollection services) =>
        services.AddSingleton<PeopleQuery>().AddComments<GrcDb, GrcCommentHost>(
            comments => (comments.RoutePrefix, comments.LogsExports, comments.IndexesSearch) = (TenantRoute.Prefix, true, true));
}

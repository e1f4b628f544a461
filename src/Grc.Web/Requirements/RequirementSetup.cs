using Comments;

namespace Grc.Web.Requirements;

internal static class RequirementSetup
{
    public static void AddRequirements(this IServiceCollection services) =>
        services.AddCommentable<RequirementComments>();
}

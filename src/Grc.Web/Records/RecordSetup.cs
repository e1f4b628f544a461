using Comments;

namespace Grc.Web.Records;

internal static class RecordSetup
{
    public static void AddRecords(this IServiceCollection services) => services.AddCommentable<RecordComments>();
}

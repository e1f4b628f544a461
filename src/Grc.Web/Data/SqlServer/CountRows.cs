using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Grc.Web.Data.SqlServer;

/// <summary>A server can have NOCOUNT on by default, and every update and delete would then answer -1.</summary>
internal sealed class CountRows : DbCommandInterceptor
{
    public static CountRows Instance { get; } = new();

    public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
    {
        if (eventData.CommandSource is CommandSource.ExecuteUpdate or CommandSource.ExecuteDelete)
        {
            result.CommandText = $"SET NOCOUNT OFF;\n{result.CommandText}";
        }

        return result;
    }
}

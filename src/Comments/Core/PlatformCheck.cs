using System.Text;
using Microsoft.Extensions.Options;

namespace Comments.Core;

/// <summary>
/// Refuses a machine without ICU or time zone data, where .NET gives wrong answers and no error. As a validator of the
/// options it runs when the host starts, and also in a program that never starts its host.
/// </summary>
internal sealed class PlatformCheck : IValidateOptions<CommentOptions>
{
    public ValidateOptionsResult Validate(string? name, CommentOptions options)
    {
        var result = new ValidateOptionsResultBuilder();
        if ("\uFB01".Normalize(NormalizationForm.FormKD) != "fi")
        {
            result.AddError(
                "ICU is missing or turned off, so text would be stored in a form that searches cannot find. Install ICU "
                + "(libicu, or icu-libs on Alpine), and turn off DOTNET_SYSTEM_GLOBALIZATION_INVARIANT and "
                + "InvariantGlobalization.");
        }

        // Windows always has its zones.
        if (!OperatingSystem.IsWindows() && !TimeZoneInfo.TryFindSystemTimeZoneById("Europe/Berlin", out _))
        {
            result.AddError("Time zone data is missing, so due dates would be days in UTC. Install the tzdata package.");
        }

        return result.Build();
    }
}

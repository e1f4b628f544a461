using System.Text.RegularExpressions;
using Grc.Web.Hosting;
using Microsoft.Extensions.Options;

namespace Grc.Web.Commands;

/// <summary>Words each wrong setting as one line that names it, before anything has touched the database.</summary>
internal static partial class SettingsCheck
{
    public static WebApplication Build(Func<WebApplicationBuilder> createBuilder)
    {
        try
        {
            var app = createBuilder().Build();
            app.Services.GetRequiredService<IStartupValidator>().Validate();
            return app;
        }
        catch (Exception failure) when (ProblemsIn(failure).ToList() is [_, ..] problems)
        {
            throw new CommandFailedException(string.Join(Environment.NewLine, problems));
        }
    }

    private static IEnumerable<string> ProblemsIn(Exception failure) => failure switch
    {
        AggregateException several => several.InnerExceptions.SelectMany(ProblemsIn),
        OptionsValidationException invalid => invalid.Failures,
        InvalidOperationException when Unconvertible().Match(failure.Message) is { Success: true } match =>
            [$"{match.Groups["name"]} {Expectation(match.Groups["type"].Value)}."],
        // A settings file that is not JSON.
        InvalidDataException => [$"{failure.Message} {failure.GetBaseException().Message}"],
        _ => [],
    };

    private static string Expectation(string type) =>
        type.Contains(nameof(Boolean)) ? "must be true or false"
        : type.Contains(nameof(Int32)) || type.Contains(nameof(Int64)) ? "must be a whole number"
        : type.Contains(nameof(Uri)) ? "must be an address such as https://grc.example.com"
        : "has a value that cannot be read";

    // The configuration binder gives the setting's name only in its message.
    [GeneratedRegex(@"at '(?<name>[^']+)' to type '(?<type>[^']+)'\.$")]
    private static partial Regex Unconvertible();
}

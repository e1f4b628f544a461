using System.CommandLine;
using System.Globalization;
using Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var parts = new Argument<string[]>("parts") { Description = "The parts to run. With none, all of them." };
parts.AcceptOnlyFromAmong([.. Suite.Parts.Keys]);
var postgres = new Option<string>("--postgres") { Description = "A connection string: use that PostgreSQL server in place of SQLite." };
var reuse =
    new Option<bool>("--reuse") { Description = "Keep the databases of the last run, if the schema has not changed." };
var command = new RootCommand("Measures the published app beside WordPress, Redmine and Fossil.") { parts, postgres, reuse };
command.SetAction(async parsed =>
{
    var chosen = parsed.GetValue(parts) is [_, ..] named ? named : [.. Suite.Parts.Keys];
    if (await Suite.PrepareAsync(chosen) is { } advice)
    {
        await Console.Error.WriteLineAsync(advice);
        return 1;
    }

    await using var suite = new Suite(parsed.GetValue(postgres), parsed.GetValue(reuse));
    await suite.RunAsync(chosen);
    return 0;
});
return await command.Parse(args).InvokeAsync();

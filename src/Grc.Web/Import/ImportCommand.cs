using System.CommandLine;
using Grc.Web.Commands;

namespace Grc.Web.Import;

internal static class ImportCommand
{
    public static Command Create(AppRunner app)
    {
        var file = new Argument<string>("FILE") { Description = "An OSCAL catalog, a CSV file or an Excel workbook." };
        var tenant = ImportFlags.Flag("--tenant", "SLUG", "The tenant to import into.");
        var library = ImportFlags.Flag("--library", "NAME", "Import a new edition into this library, by name or number.");
        var name = ImportFlags.Flag("--name", "NAME", "The library's name.");
        var dryRun = new Option<bool>("--dry-run") { Description = "Print the tree as JSON and save nothing." };
        var allowExposure = new Option<bool>("--allow-exposure")
        {
            Description = "Let requirements move out from under a restriction.",
        };
        var flags = new ImportFlags();
        var command = new Command("import", "Import a library of requirements, or a new edition of one.")
        {
            file, tenant, library, name, dryRun, allowExposure,
        };
        flags.AddTo(command);
        command.SetAction((parsed, cancellationToken) =>
            new ImportFromDisk(app, parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error)
            {
                FilePath = parsed.GetRequiredValue(file),
                Options = flags.Read(parsed),
                Tenant = parsed.GetValue(tenant),
                ExistingLibrary = parsed.GetValue(library),
                Name = parsed.GetValue(name),
                IsDryRun = parsed.GetValue(dryRun),
                AllowsExposure = parsed.GetValue(allowExposure),
            }.RunAsync(cancellationToken));
        return command;
    }
}

using System.Text.Json;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Saving;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Import;

/// <summary>One run of the command. The result goes to standard output, and all else to standard error.</summary>
internal sealed class ImportFromDisk(AppRunner app, TextWriter output, TextWriter error)
{
    private const int ChangesListed = 20;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public required string FilePath { get; init; }

    public required ImportOptions Options { get; init; }

    public string? Tenant { get; init; }

    /// <summary>The name or number of the library that the file is a new edition of.</summary>
    public string? ExistingLibrary { get; init; }

    public string? Name { get; init; }

    public bool IsDryRun { get; init; }

    public bool AllowsExposure { get; init; }

    public async Task<int> RunAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await ImportAsync(cancellationToken);
        }
        catch (ImportException refusal)
        {
            var flags = refusal.Flags.Count == 0 ? "" : $"\nSettle it with {string.Join(" or ", refusal.Flags)}.";
            await error.WriteLineAsync($"{refusal.Message}{flags}\nNothing was imported.");
            return 1;
        }
    }

    private async Task<int> ImportAsync(CancellationToken cancellationToken)
    {
        var needsTenant = !IsDryRun || ExistingLibrary is not null;
        if (needsTenant && Tenant is null)
        {
            throw new ImportException("Say where to import with --tenant SLUG, or only read the file with --dry-run.");
        }

        var chosenName = Name is null ? null : LibraryName.Check(Name);
        var file = (await OpenAsync(FilePath, cancellationToken)).Read(Options);
        file.Notes.ToList().ForEach(error.WriteLine);
        if (file.Doubts.Count > 0 && Options.DescriptionColumn is null)
        {
            throw new ImportException(file.Doubts)
            {
                Flags = ["--description-column COLUMN", "--description-column none", "--more-text-column COLUMN"],
            };
        }

        file.Doubts.ToList().ForEach(error.WriteLine);
        var exitCode = !needsTenant ? 0 : await app.RunInTenantAsync(Tenant!, async services =>
        {
            var db = services.GetRequiredService<GrcDb>();
            var libraryId = await FindLibraryAsync(db, ExistingLibrary);
            if (IsDryRun)
            {
                await error.WriteLineAsync(string.Join('\n', Describe(await ImportPlan.MakeAsync(db, file, libraryId))));
                return;
            }

            var imported = await new SaveImport(db, services.GetRequiredService<Changes>(), file, libraryId)
            {
                Name = chosenName,
                Approve = plan => plan.Exposed.Count == 0 || AllowsExposure
                    ? Task.CompletedTask
                    : throw new ImportException([.. Exposures(plan), "Restrict these first, or pass --allow-exposure."]),
                Progress = (done, total) =>
                    done % 5000 == 0 ? error.WriteLineAsync($"Saving: {done} of {total}") : Task.CompletedTask,
            }.RunAsync(cancellationToken);
            await output.WriteLineAsync($"{imported.Notice} It is library {imported.LibraryId}.");
        }, cancellationToken);

        if (exitCode == 0 && IsDryRun)
        {
            var requirements = file.Requirements.Select(
                item => new { item.Id, item.Parent, item.Title, item.Description, item.Withdrawn });
            await output.WriteLineAsync(
                JsonSerializer.Serialize(new { Name = chosenName ?? file.Name, requirements }, Json));
        }

        return exitCode;
    }

    private static async Task<LibraryFile> OpenAsync(string path, CancellationToken cancellationToken)
    {
        try
        {
            await using var stream = File.OpenRead(path);
            return new(Path.GetFileName(path), await LibraryFile.ReadAllAsync(stream, cancellationToken));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ImportException(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : $"Cannot read the file: {failure.Message}");
        }
    }

    private static async Task<long?> FindLibraryAsync(GrcDb db, string? nameOrNumber)
    {
        if (nameOrNumber is null)
        {
            return null;
        }

        var all = await db.Libraries.AsNoTracking().OrderBy(candidate => candidate.Id).ToListAsync();
        List<Library> found = all.Find(candidate => $"{candidate.Id}" == nameOrNumber) is { } numbered
            ? [numbered]
            : all.FindAll(candidate => candidate.Name.Equals(nameOrNumber, StringComparison.OrdinalIgnoreCase));
        return found is [var only] ? only.Id : throw new ImportException(
        [
            found.Count == 0
                ? $"The tenant has no library \"{nameOrNumber}\"."
                : "Several libraries have that name. Give the number.",
            .. all.Select(candidate => $"  {candidate.Id}: {candidate.Name}"),
        ]);
    }

    private static IEnumerable<string> Describe(ImportPlan plan) => plan.Changes
        .Where(items => items.Key != Change.None)
        .Select(items => $"{items.Key}: {string.Join(", ", items.Take(ChangesListed).Select(item => item.Id))}"
            + (items.Count() > ChangesListed ? " and so on" : ""))
        .Concat(Exposures(plan))
        .Prepend($"In {plan.Library?.Name}: {plan.Summary}.");

    private static IEnumerable<string> Exposures(ImportPlan plan) =>
        plan.Exposed.Select(
            item => $"{item.Id} would move out from under the restriction on {item.LeavesRestriction!.Id}.");
}

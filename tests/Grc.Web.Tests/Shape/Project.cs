using System.Reflection;
using System.Text.RegularExpressions;

namespace Grc.Web.Tests.Shape;

/// <summary>Finds which of a source project's files use which.</summary>
internal sealed partial class Project(Assembly assembly)
{
    private readonly ILookup<Type, string> _files = SourceFiles.Of(assembly);

    public List<Use> UsesBetweenFolders() =>
    [
        .. OfTypes().Concat(OfViews()).Concat(OfConstants())
            .Where(use => use.From != use.To && use.From != "" && use.To != "")
            .Distinct(),
    ];

    private IEnumerable<Use> OfTypes() =>
        from type in assembly.GetTypes()
        from user in FilesOf(type)
        from used in CompiledCode.TypesIn(type).SelectMany(FilesOf)
        select new Use(user, used);

    // A view is named in a string: by its path, or by its name alone if that starts with an underscore.
    private IEnumerable<Use> OfViews()
    {
        var views = _files.SelectMany(files => files).Where(file => Path.GetExtension(file) == ".cshtml").ToList();
        return
            from type in assembly.GetTypes()
            from user in FilesOf(type)
            from text in CompiledCode.StringsIn(type)
            from used in Meant(user, views.Where(view => text.EndsWith($"/{view}", StringComparison.Ordinal)
                || (text.StartsWith('_') && text == Path.GetFileNameWithoutExtension(view))))
            select new Use(user, used);
    }

    // The compiler copies a constant's value and leaves no trace of its type, so these are read from the source.
    private IEnumerable<Use> OfConstants()
    {
        var constants = (
            from type in assembly.GetTypes()
            from field in type.GetFields(CompiledCode.Declared)
            where field.IsLiteral
            from file in FilesOf(type)
            select (Name: $"{type.Name}.{field.Name}", file)).ToLookup(pair => pair.Name, pair => pair.file);
        var folder = Path.Combine(Checkout(), "src", assembly.GetName().Name!);
        return
            from user in _files.SelectMany(files => files).Distinct().Where(file => Use.FolderOf(file) != "")
            from name in DottedName().Matches(Comment().Replace(File.ReadAllText(Path.Combine(folder, user)), ""))
            from used in Meant(user, constants[name.Groups[1].Value])
            select new Use(user, used);
    }

    private IEnumerable<string> FilesOf(Type type) => _files[SourceFiles.Outermost(type)];

    /// <summary>A name that the user's own folder has means that one.</summary>
    private static IEnumerable<string> Meant(string user, IEnumerable<string> namesakes) =>
        namesakes.Any(file => Use.FolderOf(file) == Use.FolderOf(user)) ? [] : namesakes;

    private static string Checkout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Comments.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Run the tests inside the checkout.");
        }

        return folder.FullName;
    }

    [GeneratedRegex(@"\b(?=(\w+\.\w+))")]
    private static partial Regex DottedName();

    [GeneratedRegex(@"(?<!\S)//.*|@\*[\s\S]*?\*@")]
    private static partial Regex Comment();
}

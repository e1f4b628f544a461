using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Hosting;

namespace Grc.Web.Tests.Shape;

/// <summary>Which files declare each type, by the compiler's own record. A namespace need not match its folder.</summary>
internal static partial class SourceFiles
{
    // Where a portable PDB lists the files of a type that has no code, such as an enum.
    private static readonly Guid TypeDefinitionDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    /// <summary>Paths within the project, by outermost type. Linked and generated files are left out.</summary>
    public static ILookup<Type, string> Of(Assembly assembly)
    {
        using var symbols = MetadataReaderProvider.FromPortablePdbStream(
            File.OpenRead(Path.ChangeExtension(assembly.Location, ".pdb")));
        var pdb = symbols.GetMetadataReader();
        var inProject = new Regex($@".*/src/{Regex.Escape(assembly.GetName().Name!)}/(?!obj/)(.+\.cs)$");
        var classes =
            from type in assembly.GetTypes()
            from document in DocumentsOf(type, pdb).Distinct()
            let match = inProject.Match(pdb.GetString(pdb.GetDocument(document).Name).Replace('\\', '/'))
            where match.Success
            select (Type: Outermost(type), File: match.Groups[1].Value);
        var views = assembly.GetCustomAttributes<RazorCompiledItemAttribute>()
            .Select(view => (view.Type, File: ViewRoot().Replace(view.Identifier, "")));
        return classes.Concat(views).Distinct().ToLookup(pair => pair.Type, pair => pair.File);
    }

    public static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static List<DocumentHandle> DocumentsOf(Type type, MetadataReader pdb)
    {
        var documents = CompiledCode.MethodsOf(type)
            .Select(method => pdb.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method.MetadataToken)))
            .SelectMany(method => method.GetSequencePoints().Select(point => point.Document))
            .ToList();
        var notes = pdb.GetCustomDebugInformation(MetadataTokens.EntityHandle(type.MetadataToken))
            .Select(pdb.GetCustomDebugInformation);
        foreach (var note in notes.Where(note => pdb.GetGuid(note.Kind) == TypeDefinitionDocuments))
        {
            var rows = pdb.GetBlobReader(note.Value);
            while (rows.RemainingBytes > 0)
            {
                documents.Add(MetadataTokens.DocumentHandle(rows.ReadCompressedInteger()));
            }
        }

        return documents;
    }

    // The module's views are compiled under a path of their own, so that they cannot meet a host's.
    [GeneratedRegex("^/(Views/_Comments/)?")]
    private static partial Regex ViewRoot();
}

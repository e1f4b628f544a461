using System.IO.Compression;
using System.Text;
using Grc.Web.Import;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Tables;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

[Trait("Tier", "Slow")]
public class AnyFileTests
{
    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("GRC_TEST_ROUNDS"), out var rounds) ? rounds : 1;

    [Fact]
    public void A_known_tree_is_read_back_from_any_layout_also_with_the_guesses_given_as_choices()
    {
        var failures = new List<string>();
        for (var seed = 0; seed < 260 * Rounds; seed++)
        {
            var layout = new Layout(seed);
            var (name, content) = layout.Write();
            var failure = Xunit.Record.Exception(() =>
            {
                var file = new LibraryFile(name, content);
                layout.AssertReadBack(file.Read(new()));
                layout.AssertReadBack(file.Read(AsTheFormSendsThem(file)));
            });
            failures.AddRange(failure is null ? [] : [$"Seed {seed}, {layout.Shape}: {failure.Message}\n{layout.Shown}"]);
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed.\n{string.Join("\n\n", failures.Take(300))}");
    }

    [Theory]
    [InlineData("prefixed-headings.csv")]
    [InlineData("statement-rows.csv")]
    [InlineData("id-inside-text.csv")]
    [InlineData("dates-1904.xlsx")]
    [InlineData("sheet-per-domain.xlsx")]
    [InlineData("old-format.xls")]
    [InlineData("catalog.json")]
    [InlineData("catalog.yaml")]
    [InlineData("catalog.xml")]
    public void A_damaged_file_gives_a_sound_tree_or_a_refusal(string name)
    {
        var (original, random) = (Kept(name), new Random(1));
        for (var run = 0; run < 300 * Rounds; run++)
        {
            var content = name.EndsWith("xlsx", StringComparison.Ordinal) && run % 10 > 0
                ? DamageWithin(original, random)
                : Damage(original, random, keepsLength: name.EndsWith("xls", StringComparison.Ordinal));
            AssertSoundOrRefused(name, content, $"Run {run}");
        }
    }

    [Fact]
    public void So_does_any_table()
    {
        string[] headings =
            ["Id", "Title", "Parent", "Depth", "Level", "Family", "Section id", "Section", "Status", "Control", "Text", "", "x"];
        string[] cells =
            ["", "", "", "1", "2", "1.1", "1.0", "A", "a", "a-1", "A-1(1)", ".", "Two words", "1. Site", "\"", "'",
            "Total", "é", "\u200F", "A-1: Lock the door at night.", "Doors (D): Lock."];
        var random = new Random(1);
        for (var run = 0; run < 3000 * Rounds; run++)
        {
            var (width, few) = (random.Next(1, 6), random.GetItems(cells, random.Next(2, 12)));
            string Line(string[] values) => string.Join(',', random.GetItems(values, width));
            var csv = string.Join('\n', [Line(headings), .. Enumerable.Range(0, random.Next(10)).Select(_ => Line(few))]);
            AssertSoundOrRefused("sample.csv", Encoding.UTF8.GetBytes(csv), csv, new()
            {
                WithoutId =
                run % 6 < 3 ? (WithoutId)(run % 6) : null
            });
        }
    }

    private static void AssertSoundOrRefused(string name, byte[] content, string what, ImportOptions? options = null)
    {
        var failure = Xunit.Record.Exception(() =>
        {
            var seen = new HashSet<string?> { null };
            Assert.All(
                Read(content, name, options).Requirements,
                item => Assert.True(item.Id != "" && seen.Contains(item.Parent) && seen.Add(item.Id)));
        });
        Assert.True(failure is null or ImportException, $"{what}\n{failure}");
    }

    private static byte[] Damage(byte[] original, Random random, bool keepsLength = false)
    {
        var bytes = original.ToList();
        for (var left = random.Next(1, 5); left > 0 && bytes.Count > 0; left--)
        {
            var (at, from) = (random.Next(bytes.Count), random.Next(bytes.Count));
            switch (random.Next(keepsLength ? 2 : 4))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes[at] = "0919-*&[{\":,\n <\u007F"u8[random.Next(16)];
                    break;
                case 2:
                    bytes.RemoveRange(at, Math.Min(random.Next(30), bytes.Count - at));
                    break;
                default:
                    bytes.InsertRange(at, bytes.GetRange(from, Math.Min(random.Next(60), bytes.Count - from)));
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>Damage to a workbook's own bytes seldom gets past the zip.</summary>
    private static byte[] DamageWithin(byte[] workbook, Random random)
    {
        using var stream = new MemoryStream();
        stream.Write(workbook);
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            var parts =
                zip.Entries.Where(entry => !entry.FullName.Contains("theme") && entry.FullName[0] == 'x').ToArray();
            using var part = random.GetItems(parts, 1)[0].Open();
            var bytes = new byte[part.Length];
            part.ReadExactly(bytes);
            part.SetLength(0);
            part.Write(Damage(bytes, random));
        }

        return stream.ToArray();
    }

    private static ImportOptions AsTheFormSendsThem(LibraryFile file)
    {
        static string Name(Column? column) => column?.Letter ?? ImportOptions.None;
        var map = ColumnMap.Choose(SheetChoice.Choose(file.Sheets(new()), new(), []), new());
        return new()
        {
            Sheet = [.. map.Table.Sheets.Select(sheet => sheet.Name)],
            IdColumn = Name(map.Id),
            TitleColumn = Name(map.Title),
            DescriptionColumn = Name(map.Description),
            MoreTextColumn = [.. map.MoreText.Select(Name), ImportOptions.None],
            StatementColumn = Name(map.Statement),
            ParentColumn = Name(map.Parent),
            DepthColumn = Name(map.Depth),
            GroupColumns = [.. map.Groups.Select(group => $"{Name(group.Id)}+{Name(group.Name)}+{Name(group.Text)}")],
        };
    }
}

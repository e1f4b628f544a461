using System.Text;
using CsvHelper;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Tables;

namespace Grc.Web.Import.Sheets;

internal static class CsvSheet
{
    private const int SampleBytes = 64 * 1024;

    public static readonly IReadOnlyDictionary<string, char> Delimiters = new Dictionary<string, char>
    {
        ["comma"] = ',',
        ["semicolon"] = ';',
        ["tab"] = '\t',
        ["pipe"] = '|',
    };

    public static Sheet Read(string text, string? chosenDelimiter)
    {
        // Excel takes a first line such as "sep=;" for the delimiter, and does not count it as a row.
        string? declared = null;
        if (text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark, '\r' or '\n', ..])
        {
            (declared, text) = (mark.ToString(), text[(text.AsSpan(5).StartsWith("\r\n") ? 7 : 6)..]);
        }

        var csv = Encoding.UTF8.GetBytes(text).AsMemory();
        var delimiter = (chosenDelimiter ?? declared) is { } name
            ? Named(name)
            : Guess(csv[..Math.Min(csv.Length, SampleBytes)]);
        var rows = Rows(csv, delimiter, broken =>
        {
            var upToThere = Rows(csv[..Math.Min(csv.Length, (int)broken.ByteOffset + 1)], delimiter, _ => { });
            var column = ColumnLetters.Of((upToThere.LastOrDefault()?.Cells.Length ?? 1) - 1);
            throw new ImportException(
                $"Row {broken.RecordNumber}, column {column}: the quotation marks do not pair up. A cell that starts with one "
                + "must end with one, and have each one inside it written twice.");
        });
        return new("", [.. rows.Take(ImportLimits.Rows + 1)]) { Delimiter = delimiter };
    }

    private static char Named(string name) => name switch
    {
        _ when Delimiters.TryGetValue(name.ToLowerInvariant(), out var known) => known,
        @"\t" or "\t" => '\t',
        [> ' ' and <= '~' and not '"' and var character] => character,
        _ => throw new ImportException($"{PlainText.Quote(name)} is not a delimiter. Use comma, semicolon, tab or pipe."),
    };

    /// <summary>The one that brings out the most known headings, then the one that gives the most even rows.</summary>
    private static char Guess(ReadOnlyMemory<byte> sample) => Delimiters.Values.MaxBy(delimiter =>
    {
        var broken = 0;
        var rows = Rows(sample, delimiter, _ => broken++).Take(50).Where(row => row.Cells.Length > 1).ToList();
        var even = rows.CountBy(row => row.Cells.Length).Select(width => width.Value).DefaultIfEmpty().Max() - broken;
        var headings = rows.Select(Heading.CountKnown).DefaultIfEmpty().Max();

        // In a tie the comma loses: it is the one that also occurs in ordinary sentences.
        return (headings > 1 ? headings : 0, even, even > 0 && delimiter != ',');
    });

    private static IEnumerable<Row> Rows(
        ReadOnlyMemory<byte> csv, char delimiter, Action<CsvMalformedRecord> onBrokenQuotes)
    {
        using var reader = CsvReader.Create(csv, new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            WhitespaceCharacters = " ",
            OnMalformedRecord = record =>
            {
                // A quotation mark within a cell, as in 19" rack, is only text, unless the row has swallowed others.
                if (record.Reason != CsvMalformedReason.StrayQuote || record.RawRecord.AsSpan().ContainsAny('\r', '\n'))
                {
                    onBrokenQuotes(record);
                }
            },
        });
        var budget = new SizeBudget();
        for (var number = 1; reader.Read(); number++)
        {
            var cells = new string[Math.Min(reader.FieldCount, ImportLimits.Columns)];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = PlainText.Clean(reader.GetString(column));
            }

            if (Array.Exists(cells, cell => cell != ""))
            {
                budget.Spend(cells.Length * IntPtr.Size);
                yield return new("", number, cells);
            }
        }
    }
}

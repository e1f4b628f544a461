using System.Text.RegularExpressions;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

/// <summary>What a guess must not leave out without asking, and what it must not take in.</summary>
public class LeftOutTests
{
    private const string Log = "Record the name of each visitor and the time of arrival at the front desk";

    [Fact]
    public void A_second_sheet_of_requirements_is_asked_about_whatever_its_headings()
    {
        var content = Workbook(book =>
        {
            book.AddRows("Clauses", [["Section", "Kohta", "Teksti"], .. Sheet("4.", 5)]);
            book.AddRows("Annex", [["Control ID", "Control name", "Description"], .. Sheet("A.5.", 8)]);
        });

        Assert.Contains("\"Clauses\", \"Annex\"", Refusal(() => Read(content, "rules.xlsx")));

        static IEnumerable<object[]> Sheet(string stem, int count) =>
            Enumerable.Range(1, count).Select(n => new object[] { $"{stem}{n}", $"Gate {new string('I', n)}", $"{Log} of gate {n}." });
    }

    [Theory]
    [InlineData("Total")]
    [InlineData("Summe")]
    public void A_footer_that_sums_up_a_maturity_level_does_not_make_it_the_depth(string label)
    {
        var rows = Rows(24, n => $"{(n <= 12 ? "Doors,D" : "Keys,K")}-{n},{(n % 4 < 2 ? 1 : 2)},{Log} of gate {n}.");
        var plain = Csv($"Domain,Id,Level,Text\n{rows}");

        Assert.StartsWith("D D>D-1 D>D-2 D>D-3", plain.Tree());
        Assert.Equal(plain.Tree(), Csv($"Domain,Id,Level,Text\n{rows}\n{label},,36,").Tree());
    }

    [Fact]
    public void Columns_that_are_named_alike_are_one_text_and_keep_their_headings()
    {
        var library = Csv("Id,Title,Objective,Requirements (must),Requirements (should)\n"
            + Rows(4, n => $"K-{n},Gate {new string('I', n)},Know who is at gate {n} by day and night.,{Log} {n}.,Keep the log {n} for a year."));

        Assert.Equal(
            $"Know who is at gate 1 by day and night.\n\nRequirements (must):\n{Log} 1.\n\nRequirements (should):\nKeep the log 1 for a year.",
            library.Get("K-1").Description);
        Assert.Empty(library.Doubts);
    }

    [Theory]
    [InlineData("Requirements")]
    [InlineData("What to do")]
    public void An_objective_does_not_push_out_a_longer_text_unasked(string heading)
    {
        var library = Csv($"Id,Title,Objective,{heading}\n"
            + Rows(4, n => $"K-{n},Gate {new string('I', n)},Know who is at gate {n} by day and night.,{Log} of the gate number {n}."));

        Assert.Contains($"long texts in column D (\"{heading}\")", Assert.Single(library.Doubts));
    }

    [Fact]
    public void Details_do_not_push_out_a_longer_requirement_unasked()
    {
        var library = Csv("Id,Requirement,Details\n"
            + Rows(4, n => $"K-{n},{Log} of the gate number {n}. {Log}.,We found {n} pages in the log book on Monday."));

        Assert.Contains("long texts in column B (\"Requirement\")", Assert.Single(library.Doubts));
    }

    [Fact]
    public void A_seldom_filled_remark_is_not_the_description()
    {
        var library = Csv("Id,Requirement,Exception details\n"
            + Rows(9, n => $"K-{n},{Log}. {Log} {n}.,{(n % 3 == 0 ? $"Gate {n} is closed until the spring." : "")}"));

        Assert.Equal($"{Log}. {Log} 3.", library.Get("K-3").Description);
    }

    [Fact]
    public void With_no_description_long_texts_in_a_third_of_the_rows_are_asked_about()
    {
        var library = Csv("Id,Title,Implementation\n"
            + Rows(9, n => $"K-{n},Gate {new string('I', n)},{(n % 3 == 0 ? $"{Log} of the gate number {n}." : "")}"));

        Assert.Contains("long texts in column C", Assert.Single(library.Doubts));
    }

    [Fact]
    public void Of_two_unknown_columns_whose_stretches_overlap_the_first_gives_the_groups()
    {
        var library = Csv("Nr,Alue,Taso,Teksti\n"
            + Rows(12, n => $"{n},{(n <= 6 ? "Premises" : "Back office")},{(n <= 4 ? "Base" : n <= 8 ? "More" : "Most")},{Log} {n}."));

        Assert.Equal(["Premises", "Back office"], library.Requirements.Where(item => item.Parent is null).Select(item => item.Title));
    }

    [Fact]
    public void Headings_that_a_delimiter_has_shifted_are_refused_but_short_rows_are_not()
    {
        var rows = Rows(4, n => $"K-{n},Gate {new string('I', n)},{Log} {n}.");

        Assert.Contains("Row 1, column A: the text in brackets", Refusal(() => Csv($"Id (such as 1, 2),Title,Text\n{rows}")));
        Assert.Contains("Row 1, column B: the text in brackets", Refusal(() => Csv($"Id,Title (short, plain),Text\n{rows}")));
        var named = Csv($"Id,Title (short, plain),Text\n{rows}", new() { IdColumn = "A", DescriptionColumn = "C" });
        Assert.Equal($"{Log} 2.", named.Get("K-2").Description);
        Assert.Equal($"{Log} 2.", Csv($"Id (such as 1),Title,Text,Notes\n{rows}").Get("K-2").Description);
    }

    [Fact]
    public void Many_rows_with_text_are_not_skipped_unasked()
    {
        var csv = "Ref,Criteria,Points of focus\n"
            + Rows(4, n => $"K-{n},{Log} {n}.,Ask for a badge at gate {n}.\n,,Look at the badge at gate {n}.");

        Assert.Contains("4 rows that would be skipped, with texts in column C", Assert.Single(Csv(csv).Doubts));
        var settled = Csv(csv, new() { MoreTextColumn = ["C"] });
        Assert.Empty(settled.Doubts);
        Assert.Equal($"{Log} 2.\n\nAsk for a badge at gate 2.\nLook at the badge at gate 2.", settled.Get("K-2").Description);
    }

    [Fact]
    public void A_translation_does_not_fill_the_gaps_in_the_text()
    {
        var library = Csv("depth,id,name,description,name[fr]\n"
            + Rows(3, n => $"1,{n},Gate {new string('I', n)},,Porte du bâtiment {new string('I', n)}\n2,{n}.1,,{Log} {n}.,"));

        Assert.Equal(("Gate II", ""), (library.Get("2").Title, library.Get("2").Description));
    }

    [Fact]
    public void A_topic_that_differs_on_each_row_is_a_group_only_before_the_text()
    {
        var after = Csv($"Id,Text,Topic\n{Rows(12, n => $"K-{n},{Log} {n}.,Gate {new string('I', n)}")}");
        var before = Csv($"Id,Topic,Text\n{Rows(12, n => $"K-{n},Gate {new string('I', n)},{Log} {n}.")}");

        Assert.Equal((12, 24), (after.Requirements.Count, before.Requirements.Count));
    }

    [Fact]
    public void A_level_with_no_known_heading_is_found_and_leaves_the_ids_within_it_as_they_were()
    {
        string[] sections = ["Doors", "Keys", "Desks", "Bins"];
        string Row(int n) => $"{sections[(n - 1) / 3]},K-{n * 7 % 13},{Log} {n}.";

        var without = Csv($"Section,Id,Text\n{Rows(12, Row)}");
        var with = Csv($"Guideline,Section,Id,Text\n{Rows(12, n => $"{(n <= 6 ? "Premises" : "Office")},{Row(n)}")}");

        Assert.Equal(["Premises", "Office"], with.Requirements.Where(item => item.Parent is null).Select(item => item.Title));
        Assert.Equal(
            without.Requirements.Select(item => item.Id),
            with.Requirements.Where(item => item.Parent is not null).Select(item => item.Id));
    }

    [Fact]
    public void A_zero_that_a_spreadsheet_dropped_is_put_back_only_where_the_order_proves_it()
    {
        var library = Csv($"Id,Text\n{Rows(11, n => $"3.{(n == 10 ? 1 : n)},{Log} {n}.")}");

        Assert.Equal($"{Log} 10.", library.Get("3.10").Description);
        Assert.Contains("Read the id in row 11 as 3.10, whose last zero a spreadsheet has dropped.", library.Notes);
        Assert.Contains("already used", Refusal(() => Csv($"Id,Text\n{Rows(9, n => $"3.{(n == 9 ? 1 : n)},{Log} {n}.")}")));
    }

    [Theory]
    [InlineData("Id,Title\nV1,Doors\n1.1,Lock\n1.2,Bolt\nV2,Keys\n2.1,Count", "V1 V1>1.1 V1>1.2 V2 V2>2.1")]
    [InlineData("Id,Title\nV1,Doors\nV2,Keys\n1.1,Lock\n1.2,Bolt", "V1 V2 1.1 1.2")]
    [InlineData("Toimet,,Ala,Ylä,Muu\nor,Ovet,,,\nor.1,Lukitse,x,x,x\nor.2,Salpaa,x,x,x\nor.3,Laske,x,x,x", "or or>or.1 or>or.2 or>or.3")]
    [InlineData(
        "Domain,Tavoite,Id,Title\nSITE,Doors,SITE-1a,a\nSITE,Doors,SITE-1b,b\nSITE,Keys,SITE-2a,c\nSITE,Keys,SITE-2b,d\nDESK,Paper,DESK-1a,e\nDESK,Paper,DESK-1b,f",
        "SITE SITE>SITE-1 SITE-1>SITE-1a SITE-1>SITE-1b SITE>SITE-2 SITE-2>SITE-2a SITE-2>SITE-2b DESK-1 DESK-1>G G>DESK-1a G>DESK-1b")]
    public void Chapters_and_levels_hold_their_rows(string csv, string tree) =>
        Assert.Equal(tree, Regex.Replace(Csv(csv).Tree(), @"G-\w{6}", "G"));

    [Theory]
    [InlineData("Domain,Mapping number,Statement", "1: Rules for the whole site,D1.G.{0},{1} {0}.", "D1.G.2")]
    [InlineData("Controls v8,Safeguard,Description", "{0}0,1.{0},{1} {0}.", "1.2")]
    [InlineData("Number,Reference,Parent,Description", "CIT10{0},K-{0},,{1} {0}.\nCIT20{0},K-{0}a,K-{0},{1} {0}a.", "K-2")]
    public void The_ids_are_told_from_other_numbers(string headings, string row, string second) => Assert.Equal(
        $"{Log} 2.", Csv($"{headings}\n{Rows(4, n => row.Replace("{0}", $"{n}").Replace("{1}", Log))}").Get(second).Description);

    [Fact]
    public void Merged_groups_after_a_row_counter_are_groups_under_any_heading()
    {
        var library = Csv("Nr,Alue,Teksti\n" + Rows(8, n => $"{n},{n switch { 1 => "Premises", 5 => "Office", _ => "" }},{Log} {n}."));

        Assert.Equal("Office", library.Get(library.Get("6").Parent!).Title);
    }

    [Fact]
    public void Questions_beneath_a_clause_are_its_text_and_no_headings()
    {
        var library = Csv("Id,Text\n" + Rows(3, n => $"{n}.1,{Log} {n}.\n,Is gate {n} locked?"));

        Assert.Equal(("1.1 2.1 3.1", $"{Log} 2.\nIs gate 2 locked?"), (library.Tree(), library.Get("2.1").Description));
    }

    [Fact]
    public void A_row_with_its_groups_id_keeps_the_groups_text_too()
    {
        var library = Csv(
            "Part,About,Id,Text\nK.1,Guard the site.,K.1,Lock.\nK.1,Guard the site.,K.1.1,Bolt.",
            new() { GroupColumns = ["A++B"], IdColumn = "C" });

        Assert.Equal("Guard the site.\n\nLock.", library.Get("K.1").Description);
    }

    [Fact]
    public void In_a_mapping_the_title_is_that_of_the_ids_own_standard() =>
        Assert.Equal("Doors of ours", Csv("ACME-ID,ACME Name,XY-ID,XY Name\nA1,Doors of ours,X-1,Gates of theirs\nA2,Keys of ours,X-2,Locks of theirs")
            .Get("A1").Title);

    private static string Rows(int count, Func<int, string> row) => string.Join('\n', Enumerable.Range(1, count).Select(row));
}

using Grc.Web.Import;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

public class OrdinarySheetTests
{
    private const string Log = "Record each visitor's name and time of arrival at the front desk.";
    private const string TwoDomains = "PRE PRE>PRE-01 PRE>PRE-02 OFF OFF>OFF-01 OFF>OFF-02";
    private const string TwoAnnexes = "A.1 A.1>A.1.1 A.1>A.1.2 A.2 A.2>A.2.1 A.2>A.2.2";

    [Theory]
    [InlineData("prefixed-headings.csv", TwoDomains, "PRE-01", "Visitor log", Log)]
    [InlineData("mapping-columns.csv", "PH PH>PH-1 PH>PH-2 PH>PH-3 PH>PH-4", "PH-1", "Visitor log", Log)]
    [InlineData("sheet-per-domain.xlsx", "PH PH>PH-1 PH>PH-2 OF OF>OF-1 OF>OF-2 OF>OF-3", "OF", "Office", "")]
    [InlineData("german-headings.csv", TwoAnnexes, "A.2.1", "Verschlüsselung tragbarer Rechner", "")]
    [InlineData("group-description.csv", "D1 D1>1.1 D1>1.2 D2 D2>2.1 D2>2.2", "1.1", "Visitor log", Log)]
    [InlineData("group-description.csv", "D1 D1>1.1 D1>1.2 D2 D2>2.1 D2>2.2", "D2", "Part 2: Protect the office", "")]
    [InlineData(
        "text-in-two-columns.csv", "1.1 1.1>1.1.1 1.1.1>1.1.1[a] 1.1.1>1.1.1[b] 1.2 ", "1.1.1[a]", "", "a log exists.")]
    [InlineData("heading-rows.csv", TwoAnnexes, "A.2", "Office controls", "")]
    [InlineData("row-without-id.csv", "R-E9F7B960 R-E9F7B960>P1.1 R-E9F7B960>P1.2 O O>O1.1", "R-E9F7B960", "Premises", "")]
    [InlineData("long-footer.csv", TwoDomains, "OFF", "Office", "")]
    [InlineData("short-footer.csv", TwoDomains, "OFF", "Office", "")]
    [InlineData("statement-rows.csv", "PH-1 PH-2", "PH-1", "", $"A {Log}\nB Keep the log for one year.")]
    [InlineData("id-inside-text.csv", "PH-01 PH-01>PH-01.1 PH-01>PH-01.2", "PH-01.1", "", Log)]
    [InlineData("section-and-item-ids.xlsx", "1 1>1.1 1>1.2 2 2>2.1 2>2.2", "2", "Office", "About desks.")]
    [InlineData("labels-repeat.json", "SITE SITE>SITE.1 SITE.1>SITE.1.1 DESK DESK>DESK.1", "DESK.1", "Basics", "")]
    [InlineData("dates-1904.xlsx", "PH-1 PH-2 PH-3", "PH-1", "Next key review", "2026-01-01")]
    [InlineData("dates-1904.xlsx", "PH-1 PH-2 PH-3", "PH-2", "Doors lock at", "4:00")]
    [InlineData("old-format.xls", "1 1>1.1 1>1.10", "1.1", "Next review", "2026-01-01")]
    [InlineData("old-format.xls", "1 1>1.1 1>1.10", "1.10", "Doors lock at", "4:00")]
    public void Each_kind_of_file_is_read_without_a_question(
        string file, string tree, string id, string title, string text)
    {
        var library = Read(Kept(file), file);

        Assert.StartsWith(tree, library.Tree());
        Assert.Equal((title, text), (library.Get(id).Title, library.Get(id).Description));
        Assert.Empty(library.Doubts);
    }

    [Fact]
    public void A_footer_is_skipped_with_a_note()
    {
        var library = Read(Kept("long-footer.csv"));

        Assert.Equal(TwoDomains, library.Tree());
        Assert.Contains("Skipped 1 row without a requirement in the chosen columns: 7.", library.Notes);
    }

    [Theory]
    [InlineData("Id,Title\n1,a\n2,b\n3,c\nChecked last spring,", "1 2 3")]
    [InlineData("Id,Title\nA-1,a\nA-2,b\n\nVersion 2,", "A-1 A-2")]
    [InlineData("Id,Title\nA-1,a\nA-2,b\nA-3,c\n\nApproved by,The board", "A-1 A-2 A-3")]
    [InlineData("Domain,Id,Title\nDoors - D,,\nDoors,D-1,a\nKeys - K,,\nKeys,K-1,b", "D D>D-1 K K>K-1")]
    [InlineData("Id,Title\n,Doors\nD-1,Lock up\nD-2,Bolt\n,Keys\nK-1,Count\nK-2,Mark", "D D>D-1 D>D-2 K K>K-1 K>K-2")]
    [InlineData("Id,Title\nA.5 Site,\nA.5.1 Doors,\nA.5.1.1,a\nA.5.2 Keys,\nA.5.2.1,b", "A.5 A.5>A.5.1 A.5.1>A.5.1.1 A.5>A.5.2 A.5.2>A.5.2.1")]
    [InlineData(
        "Section #,Item #,Title\n1,,Site\n1.1,,Doors\n1.1,1.1.1,Lock\n1.1,1.1.2,Bolt", "1 1>1.1 1.1>1.1.1 1.1>1.1.2")]
    [InlineData("Theme,Point,Test,Text\n1,1,1,Lock.\n1,1,2,Bolt.\n1,2,1,Count.\n1,2,2,Mark.\n2,1,1,Shred.", "1.1.1 1.1.2 1.2.1 1.2.2 2.1.1")]
    [InlineData("Depth,Id,Text\n1,K1,Doors\n2,a,Lock.\n2,b,Bolt.\n1,K2,Keys\n2,a,Count.\n2,b,Mark.", "K1 K1>K1.a K1>K1.b K2 K2>K2.a K2>K2.b")]
    [InlineData("Id,Part,Title\nK-1,,Doors\nK-1,1,Lock\nK-1,2,Bolt\nK-2,,Keys\nK-2,1,Count", "K-1 K-1>K-1(1) K-1>K-1(2) K-2 K-2>K-2(1)")]
    [InlineData("Row,Uuid,Tunnus,Otsikko\n1,0a1b2c3d4e5f60718293a4b5c6d7e8f9,K1,Ovet\n2,1a1b2c3d4e5f60718293a4b5c6d7e8f9,K2,Lukot", "K1 K2")]
    [InlineData("Id,Title\nA-1,a\nA-2,b\nA-3,c\nA-4,d\nA-5,e\n\nSigned:,The board\nDate:,Spring", "A-1 A-2 A-3 A-4 A-5")]
    [InlineData("Rules v4\nRequirement 1: Doors\n1.1 Lock them at night.\n1.2 Bolt them as well.", "Requirement 1 Requirement 1>1.1 Requirement 1>1.2")]
    [InlineData("Id,Title,Applies\nOuter doors,,yes\nD-1,Lock,yes\nD-2,Bolt,no\nSpare keys,,yes\nK-1,Count,yes", "D D>D-1 D>D-2 K K>K-1")]
    [InlineData("Id,Title\nA-1,a\nA-2,b\nA-3,c\nA-4,d\nAppendix A,Terms\nOther matters,e\nA-5,f", "A-1 A-2 A-3 A-4 Appendix A Other matters A-5")]
    [InlineData("Id,Title\nA-1,a\nA-2,b\nA-3,c\nA-4,d\nA-5,e\nA-6,f\n\nRevisions,\nVersion,Date\n1.0,Spring", "A-1 A-2 A-3 A-4 A-5 A-6")]
    [InlineData("Control,Title,CIS ID\nK-1,Lock,4.1\nK-2,Bolt,5.2", "K-1 K-2")]
    [InlineData("nis2_id,nis2_tema\nN-1,Puertas\nN-2,Llaves", "N-1 N-2")]
    public void Rows_that_are_not_one_plain_requirement_find_their_place(string csv, string tree) =>
        Assert.Equal(tree, Csv(csv).Tree());

    [Fact]
    public void Each_level_may_have_its_id_inside_its_text()
    {
        var library = Csv("""
            Function,Category,Subcategory,Informative References
            GUARD (GD),Doors (GD.DR): Doors keep strangers out.,GD.DR-1: Doors are locked at night,Other 1.1
            ,,,Other 1.2
            ,,GD.DR-2: Doors close by themselves,Other 2.1
            ,Keys (GD.KY): Keys are known.,GD.KY-1: Keys are counted,Other 3.1
            """);

        Assert.Equal("GD GD>GD.DR GD.DR>GD.DR-1 GD.DR>GD.DR-2 GD>GD.KY GD.KY>GD.KY-1", library.Tree());
        Assert.Equal(
            ("Doors", "Doors keep strangers out."), (library.Get("GD.DR").Title, library.Get("GD.DR").Description));
    }

    [Fact]
    public void Questions_go_beneath_the_control_that_their_merged_cells_describe()
    {
        var library = Csv("""
            Control ID,Control Title,Control Specification,Question ID,Assessment Question
            D-01,Doors,Keep every outer door of the building locked at night.,D-01.1,Are the doors locked?
            ,,,D-01.2,Are they checked?
            D-02,Keys,Keep a list of every key and of the person who holds it.,D-02.1,Is there a list?
            D-03,Desks,Put papers away in a locked drawer at the end of the day.,D-03.1,Are desks clear?
            ,,,D-03.2,Do the drawers lock?
            """);

        Assert.Equal("D-01 D-01>D-01.1 D-01>D-01.2 D-02 D-02>D-02.1 D-03 D-03>D-03.1 D-03>D-03.2", library.Tree());
        Assert.Equal(("Keys", "Is there a list?"), (library.Get("D-02").Title, library.Get("D-02.1").Title));
    }

    [Theory]
    [InlineData("MakeUp", "Lock up.|Bolt it.|Count.")]
    [InlineData("Join", "Lock up.\nBolt it.|Count.")]
    [InlineData("Skip", "Lock up.|Count.")]
    public void A_row_without_an_id_is_refused_until_somebody_says_what_it_is(string way, string texts)
    {
        const string Text = "Id,Text\nK-1,Lock up.\n,Bolt it.\nK-2,Count.";

        var choice = Enum.Parse<WithoutId>(way);
        var refusal = Assert.Throws<ImportException>(() => Csv(Text));

        Assert.StartsWith("Row 3, column A (\"Id\"): the id is missing.", Assert.Single(refusal.Problems));
        Assert.StartsWith("--without-id", Assert.Single(refusal.Flags));
        Assert.Equal(texts, string.Join(
            '|', Csv(Text, new() { WithoutId = choice }).Requirements.Select(item => item.Description)));
    }

    [Theory]
    [InlineData("Id,Depth\na,1\nb,\nc,3\nd,3\ne,2", "Row 3")]
    [InlineData("Id,Depth\na,1\nb,4\nc,4\nd,2", "Row 3")]
    [InlineData("Id,Depth\na,3\nb,1\nc,2\nd,1", "Row 2")]
    [InlineData("Id,Depth\na,1\nb,0\nc,2\nd,1", "Row 3")]
    [InlineData("Id,Parent,Title\nA,,a\n,A,b\nC,B,c\nD,B,d", "Row 3")]
    [InlineData("Id,Parent\nA,\nC,B\nD,B\nE,C", "Row 3")]
    [InlineData("Id,Parent\nC,B\nA,B\nB,A\nD,C", "Row 4")]
    public void One_bad_row_blames_no_others(string csv, string row) =>
        Assert.StartsWith(row + ",", Assert.Single(Assert.Throws<ImportException>(() => Csv(csv)).Problems));

    [Theory]
    [InlineData("Id,Title,Text\nK-1,Doors,Lock.\nK-2,Keys,Count.\n\n,Desks,Clear them.", "Row 5, column A")]
    [InlineData("Id,Text\n,Doors\n1,Lock\n,Bolt\n3,Shut\n,Keys\n4,Count", "Row 4, column A")]
    [InlineData("Id,Text\n1,a\n1,b\n3,c\n4,d\n5,e\n5,f\n7,g\n8,h\n9,i", "Row 3, column A")]
    [InlineData("Id,Title,Text\nK-1,a,Lock.\nK-2,b,Bolt.\nK-3,c,Shut.\nKeys,Count them.,", "moved sideways")]
    public void A_slip_is_not_taken_for_a_layout(string csv, string problem) =>
        Assert.Contains(problem, Refusal(() => Csv(csv)));

    [Fact]
    public void Sections_that_every_domain_has_go_within_the_domains() => Assert.Equal(
        ["Doors", "Keys", "Desks"],
        Csv("Domain,Section,Id\nDoors,Use,1\nDoors,Care,2\nKeys,Use,3\nKeys,Care,4\nDesks,Use,5")
            .Requirements.Where(item => item.Parent is null).Select(item => item.Title));

    [Fact]
    public void A_requirement_with_an_active_statement_is_not_withdrawn() => Assert.Equal(
        [false, true],
        Csv("Id,Part,Text,Status\nK-1,a,Lock.,Withdrawn\nK-1,b,Bolt.,Active\nK-2,a,Count.,Withdrawn\nK-2,b,Mark.,Withdrawn")
            .Requirements.Select(item => item.Withdrawn));

    [Fact]
    public void A_made_up_id_stays_with_its_row_when_others_come_go_and_move()
    {
        var first = Csv("Depth,Name,Text\n1,Site,\n2,Check,Doors.\n2,Check,Keys.\n1,Office,\n2,Desks,Clear.");
        var second = Csv("Depth,Name,Text\n1,Premises,\n2,Check,Gates.\n2,Desks,Clear.\n2,Check,Keys.");

        string IdOf(ImportedLibrary library, string text) =>
            library.Requirements.Single(item => item.Description == text).Id;
        Assert.Equal((IdOf(first, "Keys."), IdOf(first, "Clear.")), (IdOf(second, "Keys."), IdOf(second, "Clear.")));
        Assert.DoesNotContain(first.Requirements, item => item.Id == IdOf(second, "Gates."));
    }

    [Fact]
    public void A_slip_in_a_long_column_of_groups_does_not_cost_the_groups()
    {
        var rows = Enumerable.Range(1, 60).SelectMany(number => new[] { $"D-{number}", $"D-{number}.1" })
            .Select(id => $"{(id == "D-7.1" ? "Dors" : "Doors")},{id},Rule {id}");

        var library = Csv($"ACF Domain,Id,Title\n{string.Join('\n', rows)}\nKeys,K-1,Count\nKeys,K-2,Mark");

        Assert.Equal(
            ["Doors", "Keys"], library.Requirements.Where(item => item.Parent is null).Select(item => item.Title));
    }

    [Theory]
    [InlineData("Id,Title,Notes", "K-{0},,Point {0} of the plan", "4 of 4 requirements neither a title nor a description")]
    [InlineData("Id,Title,Description", "K-{0},Rule {0},See the policy.", "the same text as another, such as \"See the policy.\"")]
    [InlineData("Id,Title,Notes", "K-{0},Rule {0},{1}", "long texts in column C (\"Notes\")")]
    [InlineData("Id,Description,Kohde", "K-{0},Door {0} west,{1}", "long texts in column C (\"Kohde\")")]
    [InlineData("Tunnus,Vaatimus,Ohje", "K-{0},{1},Then: {1}", "long texts in column C (\"Ohje\")")]
    public void A_result_that_looks_wrong_is_doubted(string headings, string row, string doubt)
    {
        var rows = Enumerable.Range(1, 4).Select(
            number => row.Replace("{1}", $"{Log} Do so at the gate number {{0}} too.").Replace("{0}", $"{number}"));

        Assert.Contains(doubt, Assert.Single(Csv($"{headings}\n{string.Join('\n', rows)}").Doubts));
    }
}

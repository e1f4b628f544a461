using Grc.Web.Import;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

public class TableTreeTests
{
    [Theory]
    [InlineData("Id,Parent,Title\nkeys,site,Keys\nsite,,Site\ndoors,SITE,Doors", "site site>keys site>doors")]
    [InlineData("Id,Parent id,Title\n1,,Site\n2,1.0,Keys", "1 1>2")]
    [InlineData("Id,Depth,Title\nx,0,a\ny,1,b\nz,2,c\nw,1,d\nv,0,e", "x x>y y>z x>w v")]
    [InlineData("Id,Level,Title\nR1,1,a\nR2,2,b\nR3,1,c", "R1 R1>R2 R3")]
    [InlineData("Id,Level,Title\n1.1,1,a\n1.2,2,b\n1.3,1,c", "1.1 1.2 1.3")]
    [InlineData("Id,Title\nA.5,a\nA.5.2,b\nA.5.10,c\nA.5.1,d\nA.50,e", "A.5 A.5>A.5.2 A.5>A.5.10 A.5>A.5.1 A.50")]
    [InlineData("Id,Title\nK-2(1),a\nK-2,b\nK-2(1)(a),c\nK-21,d\nK-2b,e", "K-2 K-2>K-2(1) K-2(1)>K-2(1)(a) K-2>K-2b K-21")]
    [InlineData("Id,Title\n1.0,a\n1.1,b\n2.,c\n2.1.,d", "1.0 1.0>1.1 2. 2.>2.1.")]
    [InlineData(
        "Section id,Section,Chapter,Id,Text\nS1,Doors,C1: Site,r1,a\nS2,Keys,C1: Site,r2,b", "C1 C1>S1 S1>r1 C1>S2 S2>r2")]
    [InlineData(
        "Family,Id,Title\nDoors,4.1.1,a\nDoors,4.1.1(1),b\nKeys,4.2.1,c", "4.1 4.1>4.1.1 4.1.1>4.1.1(1) 4.2 4.2>4.2.1")]
    [InlineData("Family,Id,Title\nDoors,D-1,a\n,D-2,b\nKeys,,\n,K-1,c", "D D>D-1 D>D-2 K K>K-1")]
    [InlineData("Family,Id,Title\nDoors,D-1,a\nDoors,D-2,b\n,X-1,c", "D D>D-1 D>D-2 X-1")]
    [InlineData("Family,Id,Title\nDoors,D,All doors\nDoors,D-1,b", "D D>D-1")]
    [InlineData("Id,Title,Category\n1,a,People\n1.1,b,Tools", "1 1>1.1")]
    [InlineData("No,Control,Control name\n1,K-1,a\n2,K-1(1),b", "K-1 K-1>K-1(1)")]
    [InlineData("Tunnus,Otsikko,Ylempi\nK1,Ovet,\nK2,Lukot,K1", "K1 K1>K2")]
    [InlineData("K1\tDoors\nK1.1\tLocks", "K1 K1>K1.1")]
    [InlineData("Id,L1,Title\n1,x,a\n1.1,,b", "1 1>1.1")]
    [InlineData("1,Status\n1.1,Name", "1 1>1.1")]
    [InlineData("Id\n1\n1.1", "1 1>1.1")]
    public void The_tree_is_guessed_and_keeps_the_order_of_the_file(string csv, string tree) =>
        Assert.Equal(tree, Csv(csv).Tree());

    [Fact]
    public void A_group_with_only_a_name_gets_an_id_that_does_not_depend_on_its_place()
    {
        var first = Csv("Family,Id,Title\nDoors,1,a\nKeys,2,b");
        var second = Csv("Family,Id,Title\nKeys,2,b\nDoors,1,a");

        Assert.Equal("Keys", first.Get(first.Get("2").Parent!).Title);
        Assert.Equal(first.Get("2").Parent, second.Get("2").Parent);
    }

    [Fact]
    public void Titles_guidance_and_withdrawal_come_from_their_columns()
    {
        var library = Csv(
            "Id,Name,Text,Discussion,Status\n1,Doors,Lock them.,At night.,Active\n2,,Old.,,Withdrawn\n3,,[Withdrawn: see 1.],,");

        Assert.Equal(new("1", null, "Doors", "Lock them.\n\nGuidance:\nAt night.", false, 0), library.Get("1"));
        Assert.Equal([false, true, true], library.Requirements.Select(item => item.Withdrawn));
        Assert.Equal("", library.Get("2").Title);
    }

    [Fact]
    public void A_reason_under_Withdrawn_is_a_yes() => Assert.Equal(
        [false, true], Csv("Id,Withdrawn\nK-1,\nK-2,Moved to K-1.").Requirements.Select(item => item.Withdrawn));

    [Fact]
    public void Options_override_the_guesses_by_heading_or_letter()
    {
        const string Text = "Id,Title,Ours,Owner,Team,Family\n1,a,X,Kim,T1,f\n2,b,X.1,Lee,T1,f";
        var options = new ImportOptions
        {
            IdColumn = "ours",
            TitleColumn = "D",
            DescriptionColumn = "Title",
            GroupColumns = ["team+"],
        };

        Assert.Equal(new("X.1", "X", "Lee", "b", false, 2), Csv(Text, options).Get("X.1"));
        Assert.Equal("X X.1", Csv(Text, options with { GroupColumns = ["none"], Flat = true }).Tree());
        Assert.Contains("There is no column \"Nope\"", Refusal(() => Csv(Text, options with { IdColumn = "Nope" })));
    }

    [Fact]
    public void What_was_left_out_is_said()
    {
        var notes = Csv("Id,Title,Owner\n1,a,Kim\n,,Lee").Notes;

        Assert.Contains(notes, note => note.Contains("Left out column C (\"Owner\")"));
        Assert.Contains("Skipped 1 row without a requirement in the chosen columns: 3.", notes);
    }

    [Theory]
    [InlineData(
        "Title,Id\na,K-1\n\n\"b\nb\",K-2\nc,k-1", "Row 5, column B (\"Id\"): the id \"k-1\" is already used in row 2.")]
    [InlineData("Id,Title\n1,a\n,b", "Row 3, column A (\"Id\"): the id is missing.")]
    [InlineData("Id,Parent\n1,\n2,7", "Row 3, column B (\"Parent\"): the parent \"7\" is not an id in this file.")]
    [InlineData("Id,Parent\n1,2\n2,1", "Row 2, column B (\"Parent\"): the parents of \"1\" go round in a circle.")]
    [InlineData("Id,Depth\na,1\nb,3", "Row 3, column B (\"Depth\"): depth 3 cannot follow depth 1")]
    [InlineData("Id,Depth\na,1\nb,two", "Row 3, column B (\"Depth\"): the depth \"two\" is not a whole number.")]
    [InlineData("Id,Withdrawn\n1,maybe", "Row 2, column B (\"Withdrawn\"): \"maybe\" is neither yes nor no.")]
    [InlineData("Id,Title\n1,a\n2,Doors, keys", "Row 3, column C: the row has more cells than there are headings.")]
    [InlineData("Id,Title,Text\n1,\"a,b\n2,c,d", "Row 2, column B: the quotation marks do not pair up.")]
    [InlineData("Id,Title,Text\n1,\"a,b\n2,c,\"d\"\n3,e,f", "Row 2, column B: the quotation marks do not pair up.")]
    [InlineData("Id,Title,Text\n1,a,\n2,Doors, keys,", "Row 3, column D: the row has more cells than there are headings.")]
    [InlineData("Id,Title\n1,#REF!", "Row 2, column B (\"Title\"): the cell holds the spreadsheet error #REF!")]
    [InlineData("Id,Title\n01-Feb,a", "Row 2, column A (\"Id\"): the spreadsheet has turned the id into the date")]
    [InlineData(
        "Section id,Chapter id,Id\nS1,C1,1\nS1,C2,2\nS2,C2,3\nS3,C2,4",
        "Row 3, column A (\"Section id\"): the id \"S1\" is already used in row 2.")]
    [InlineData("Title,Description\nDoors,Lock them", "No column looks like it holds the ids.")]
    [InlineData("Title,Deadline\nDoors,2026-01-01\nKeys,2026-02-01", "No column looks like it holds the ids.")]
    [InlineData("Id,Title\n", "only headings")]
    public void A_fault_is_named_with_its_row_and_column(string csv, string message) =>
        Assert.Contains(message, Refusal(() => Csv(csv)));
}

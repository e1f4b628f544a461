using Grc.Web.Import;
using Grc.Web.Import.Reading;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

public class SavedAnyWayTests
{
    private const string Clean =
        "Id,Title,Description\n1,Café,\"Keys, “badges”\nand codes\"\n1.10,Racks,A 19 inch rack\n";

    private static readonly ImportedRequirement[] Expected =
    [
        new("1", null, "Café", "Keys, “badges”\nand codes", false, 0),
        new("1.10", "1", "Racks", "A 19 inch rack", false, 1),
    ];

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_makes_no_difference(string encoding, bool byteOrderMark) =>
        Assert.Equal(Expected, Read(Encode((byteOrderMark ? "\uFEFF" : "") + Clean, encoding)).Requirements);

    [Theory]
    [InlineData("Id;Title;Description\r\n1;Café;\"Keys, “badges”\r\nand codes\"\r\n1.10;Racks;A 19 inch rack")]
    [InlineData("Id\tTitle\tDescription\r1\tCafé\t\"Keys, “badges”\rand codes\"\r1.10\tRacks\tA 19 inch rack\r")]
    [InlineData("sep=|\r\nId|Title|Description\n1|Café|\"Keys, “badges”\nand codes\"\n1.10|Racks|A 19 inch rack")]
    [InlineData(
        "DESCRIPTION , control_ID ,  title \n \"Keys, “badges”\nand codes\", 1 , Cafe\u0301\0\n"
            + "A 19\u00A0inch rack,=\"1.10\",Racks")]
    [InlineData("Office rules\nName,Draft 2\n\n" + Clean + ",,\n  \nId,Title,Description\nTotal,2,\n")]
    [InlineData(",Id,Title,Description,\n,1,Café,\"Keys, “badges”\nand codes\",\n,,,,\n,\u200F1.10,Racks,A 19 inch rack,")]
    public void The_layout_makes_no_difference(string csv) => Assert.Equal(Expected, Csv(csv).Requirements);

    [Fact]
    public void A_quotation_mark_within_a_cell_is_text() =>
        Assert.Equal("19\" rack", Csv("Id,Title\n1,19\" rack\n2,b").Get("1").Title);

    [Theory]
    [InlineData("windows-1251", "Права пользователей регулярно пересматриваются")]
    [InlineData("windows-1256", "تتم مراجعة صلاحيات المستخدمين بشكل دوري")]
    [InlineData("shift_jis", "利用者のアクセス権は定期的に見直さなければならない")]
    public void A_code_page_is_recognised_and_said(string encoding, string title)
    {
        var library = Read(Encode($"Id,Title\n1,{title}", encoding));

        Assert.Equal(title, library.Get("1").Title);
        Assert.Contains(library.Notes, note => note.Contains(encoding));
    }

    [Theory]
    [InlineData("windows-1250", "Dane są tajne")]
    [InlineData("windows-1250", "Időről időre")]
    [InlineData("windows-1254", "Erişim")]
    [InlineData("cp949", "접근 통제")]
    [InlineData("gb18030", "犁篡蹿钩犁篡蹿钩犁篡蹿钩犁篡蹿钩")]
    public void A_code_page_that_is_unclear_is_asked_for(string encoding, string title)
    {
        var content = Encode($"Id,Title\n1,{title}", encoding);

        Assert.Contains("Choose the encoding", Refusal(() => Read(content)));
        Assert.Equal(title, Read(content, options: new() { Encoding = encoding }).Get("1").Title);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_named_by_its_line() => Assert.StartsWith(
        "Line 3 has a character that is not valid", Refusal(() =>
            Read([.. "Id,Title\n1,Café\n2,Caf"u8, 0xE9, (byte)'\n'])));

    private static byte[] Encode(string text, string encoding) => TextDecoder.Named(encoding)!.GetBytes(text);
}

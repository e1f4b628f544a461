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
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-8", false)]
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
    [InlineData("windows-1252", "Café", "Line 2 has a character that is not valid")]
    [InlineData("cp1250", "Dane są tajne", "Line 2 has a character that is not valid")]
    [InlineData("1251", "Права пользователей", "Line 2 has a character that is not valid")]
    [InlineData("shift_jis", "利用者のアクセス権", "Line 2 has a character that is not valid")]
    [InlineData("cp949", "접근 통제", "Line 2 has a character that is not valid")]
    [InlineData("utf-16", "“Keys”", "choose its encoding")]
    public void Another_encoding_is_asked_for_and_a_byte_order_mark_overrides_it(string encoding, string title, string problem)
    {
        var (text, options) = ($"Id,Title\n1,{title}", new ImportOptions { Encoding = encoding });

        Assert.Contains(problem, Refusal(() => Read(Encode(text, encoding))));
        Assert.Equal(title, Read(Encode(text, encoding), options: options).Get("1").Title);
        Assert.Equal(title, Read(Encode($"\uFEFF{text}", "utf-8"), options: options).Get("1").Title);
    }

    [Theory]
    [InlineData("utf-8", new byte[] { 0xE9 })]
    [InlineData("utf-16", new byte[] { 0x3D, 0xD8 })]
    public void Invalid_bytes_are_refused_after_a_byte_order_mark_too(string encoding, byte[] invalid) => Assert.StartsWith(
        "Line 2 has a character that is not valid",
        Refusal(() => Read([.. Encode("\uFEFFId,Title\n1,Caf", encoding), .. invalid, .. Encode("\n", encoding)])));

    [Fact]
    public void A_replacement_character_that_the_file_holds_is_text() =>
        Assert.Equal("Caf\uFFFD", Csv("Id,Title\n1,Caf\uFFFD").Get("1").Title);

    [Fact]
    public void A_stray_byte_in_UTF8_is_named_by_its_line() => Assert.StartsWith(
        "Line 3 has a character that is not valid", Refusal(() =>
            Read([.. "Id,Title\n1,Café\n2,Caf"u8, 0xE9, (byte)'\n'])));

    private static byte[] Encode(string text, string encoding) => TextDecoder.Named(encoding).GetBytes(text);
}

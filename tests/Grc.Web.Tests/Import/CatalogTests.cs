using System.Text;
using Grc.Web.Import;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

public class CatalogTests
{
    private static ImportedLibrary Catalog => Read(Kept("catalog.json"), "catalog.json");

    [Fact]
    public void Groups_and_controls_become_one_tree_under_their_labels()
    {
        var library = Catalog;

        Assert.Equal("Office rules", library.Name);
        Assert.Equal("DR DR>DR-1 DR-1>DR-1 (1) 07 07>07.01", library.Tree());
        Assert.Equal("Close them.", library.Get("07.01").Title);
    }

    [Fact]
    public void A_description_is_the_statement_and_guidance_in_plain_text() => Assert.Equal(
        """
        a. Lock up [Selection (one or more): at night; after [Assignment: a quiet period; constraint: one hour]]:
          1. Tell the porter.

        Constraints:
        [Assignment: spare keys; constraint: at most two]

        Guidance:
        See also the plan and keys (https://example.test/keys).
        """,
        Catalog.Get("DR-1").Description);

    [Theory]
    [InlineData("catalog.yaml")]
    [InlineData("catalog.xml")]
    public void The_other_formats_give_the_same_whatever_the_files_name_and_encoding(string name)
    {
        var text = Encoding.UTF8.GetString(Kept(name)).ReplaceLineEndings("\r\n");

        Assert.Equal(Catalog.Requirements, Read(Kept(name), name).Requirements);
        Assert.Equal(Catalog.Requirements, Read(Encoding.Unicode.GetBytes('\uFEFF' + text), "download.txt").Requirements);
    }

    [Fact]
    public void Lists_and_paragraphs_in_XML_keep_their_text() => Assert.Equal(
        "Café: 2 * 3 \"keys\"\n\n- one\n- two\n\nLast.",
        Read(Encoding.UTF8.GetBytes("""
            <?xml version="1.0" encoding="UTF-8"?><catalog><control id="a"><title>A</title><part name="statement">
              <p>Café: 2 * 3 <q>keys</q></p>
              <ul>
                <li>one</li>
                <li>two</li>
              </ul>
              <p>Last.</p>
            </part></control></catalog>
            """), "a.xml").Get("a").Description);

    [Fact]
    public void A_withdrawn_control_says_where_it_went()
    {
        var control = Catalog.Get("DR-1 (1)");

        Assert.Equal((true, "Incorporated into DR-1."), (control.Withdrawn, control.Description));
    }

    [Fact]
    public void A_group_without_an_id_keeps_its_made_up_one_when_others_are_put_before_it()
    {
        const string Twins = """{"title": "Site", "groups": [{"title": "Notes"}, {"title": "Notes"}]}""";

        var first = Json($$$"""{"catalog": {"groups": [{{{Twins}}}]}}""")
            .Requirements;
        var second = Json(
            $$$"""{"catalog": {"groups": [{"title": "New", "groups": [{"title": "Notes"}]}, {{{Twins}}}]}}""").Requirements;

        Assert.Equal(3, first.Count);
        Assert.Equal(first, second.Skip(2));
    }

    [Fact]
    public void A_parameter_that_inserts_itself_ends() => Assert.Equal(
        "[Selection: again [Assignment: p]]",
        Json("""
            {"catalog": {"controls": [{"id": "c", "title": "Loop",
              "parts": [{"name": "statement", "prose": "{{ insert: param, p }}"}],
              "params": [{"id": "p", "select": {"choice": ["again {{ insert: param, p }}"]}}]}]}}
            """).Get("c").Description);

    [Theory]
    [InlineData("{\"catalog\": {\n\"groups\": [oops]}}", "Line 2, column 12: this is not valid JSON.")]
    [InlineData("""{"catalog": {"groups": [{"title": "Doo""", "cut short")]
    [InlineData("""{"profile": {}}""", "Import its resolved catalog")]
    [InlineData("""{"system-security-plan": {}}""", "an OSCAL system security plan, not a catalog")]
    [InlineData("""{"name": "app"}""", "not an OSCAL catalog")]
    [InlineData("[1, 2]", "not an OSCAL catalog")]
    [InlineData("""{"catalog": {}}""", "no requirements")]
    [InlineData("""{"catalog": {"controls": "many"}}""", "catalog.controls is")]
    [InlineData("""{"catalog": {"controls": [null]}}""", "a list holds null")]
    [InlineData("""{"catalog": {"controls": [{"id": "a"}], "controls": [{"id": "b"}]}}""", "is repeated")]
    [InlineData(
        """{"catalog": {"controls": [{"title": "Nameless"}]}}""", "controls[0]: the control \"Nameless\" has no id")]
    [InlineData(
        """{"catalog": {"controls": [{"id": "a"}, {"id": "A"}]}}""",
        "controls[1]: the id \"A\" is already used in catalog.controls[0]")]
    [InlineData("<catalog/>", "no requirements")]
    [InlineData("<profile/>", "Import its resolved catalog")]
    [InlineData("<catalog>\n<group></catalog>", "not valid XML")]
    [InlineData("<!DOCTYPE catalog [<!ENTITY a SYSTEM 'secret.txt'>]><catalog>&a;</catalog>", "DOCTYPE")]
    [InlineData("profile:\n  uuid: a", "Import its resolved catalog")]
    [InlineData("catalog:\n  groups: [\n", "not valid YAML")]
    [InlineData("catalog:\n  groups: &a [*a]", "Line 2: this alias stands for nothing above it.")]
    [InlineData("catalog:\n  groups: many", "catalog.groups is")]
    [InlineData("catalog:\n  groups: []\n---\ncatalog:\n  groups: []", "a second document")]
    [InlineData(" \n", "The file is empty")]
    public void What_is_not_a_sound_catalog_is_refused_with_the_cause(string json, string cause) =>
        Assert.Contains(cause, Refusal(() => Json(json)));
}

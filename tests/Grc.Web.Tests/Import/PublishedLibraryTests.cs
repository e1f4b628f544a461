using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Grc.Web.Import;

namespace Grc.Web.Tests.Import;

public class PublishedLibraryTests
{
    private static readonly ConcurrentDictionary<string, ImportedLibrary> Libraries = [];

    [SkippableTheory]
    [InlineData("nist-800-53r5-full-2021.json", 20 + 1189, 20, 182)]
    [InlineData("nist-800-53r5-low.json", 18 + 149, 18, 0)]
    [InlineData("nist-csf-2.0.json", 6 + 219, 6, 0)]
    [InlineData("nist-800-171r3.json", 17 + 130, 17, 33)]
    [InlineData("au-ism.json", 562 + 1107, 25, 0)]
    [InlineData("nist-800-53r5.xlsx", 1189, 1189 - 867, 182)]
    [InlineData("asvs-5.0.0-en.csv", 17 + 80 + 345, 17, 0)]
    [InlineData("asvs-3.0.1.xlsx", 16 + 182, 16, 0)]
    [InlineData("nist-800-171r2-bom.csv", 14 + 110, 14, 0)]
    [InlineData("nist-800-171-tabs-noheader.csv", 110, 110, 0)]
    [InlineData("scf-2022.3.xlsx", 32 + 1090, 32, 0)]
    [InlineData("microsoft-cloud-benchmark-v1.xlsx", 12 + 86, 12, 0)]
    [InlineData("nist-800-171a.xlsx", 14 + 407, 14, 0)]
    [InlineData("cccs-cloud-medium.csv", 338, 176, 0)]
    [InlineData("bsi-c5-2020.xlsx", 138, 17, 0)]
    [InlineData("nist-800-66r2.xlsx", 179, 5, 0)]
    [InlineData("dora-en.xlsx", 252, 6, 0)]
    public void Each_gives_its_known_counts(string file, int all, int top, int withdrawn)
    {
        var read = Read(file).Requirements;

        Assert.Equal(
            (all, top, withdrawn),
            (read.Count, read.Count(item => item.Parent is null), read.Count(item => item.Withdrawn)));
        Assert.Empty(Read(file).Doubts);
        Assert.DoesNotContain(
            read, item => item.Description.Contains("{{") || (item.Title + item.Description == "" && !item.Withdrawn));
    }

    [SkippableTheory]
    [InlineData("nist-800-53r5-full-2021.json", "AC AC>AC-1 AC>AC-2 AC-2>AC-2(1) ")]
    [InlineData("nist-800-53r5-full-2021.json", " AC-2>AC-2(9) AC-2>AC-2(10) ")]
    [InlineData("nist-800-53r5-low.json", "AC AC>AC-1 AC>AC-2 ")]
    [InlineData("nist-csf-2.0.json", "GV GV>GV.OC GV.OC>GV.OC-01 ")]
    [InlineData("nist-800-171r3.json", " 03.01>03.01.12 03.01>03.01.13 ")]
    [InlineData("asvs-5.0.0-en.csv", "V1 V1>V1.1 V1.1>V1.1.1 ")]
    [InlineData("asvs-3.0.1.xlsx", " V1>1.9 V1>1.10 V1>1.11 V2 ")]
    [InlineData("nist-800-171r2-bom.csv", "3.1 3.1>3.1.1 ")]
    public void Each_has_the_ids_that_people_know_it_by(string file, string stretch) =>
        Assert.Contains(stretch, Read(file).Tree());

    [SkippableTheory]
    [InlineData("scf-2022.3.xlsx", "description from column D")]
    [InlineData(
        "microsoft-cloud-benchmark-v1.xlsx", "title from column G (\"Recommendation\"), description from column H")]
    [InlineData("nist-800-171a.xlsx", "more text from column E")]
    [InlineData("cccs-cloud-medium.csv", "Added the text of 751 rows")]
    [InlineData("nist-800-66r2.xlsx", "Made up an id for 152 rows")]
    [InlineData("dora-en.xlsx", "group from column C")]
    public void Each_takes_its_text_from_the_right_place(string file, string note) =>
        Assert.Contains(note, string.Join('\n', Read(file).Notes));

    [SkippableTheory]
    [InlineData("nist-800-53r5-low.yaml")]
    [InlineData("nist-800-53r5-low.xml")]
    public void YAML_and_XML_give_what_the_JSON_does(string file)
    {
        // The publisher's converter leaves a space before some commas, which the XML does not have.
        static IEnumerable<ImportedRequirement> Words(string file) =>
            Read(file).Requirements.Select(item => item with { Description = item.Description.Replace(" ", "") });

        Assert.Equal(Words("nist-800-53r5-low.json"), Words(file));
    }

    [SkippableFact]
    public void The_800_53_spreadsheet_has_the_controls_of_the_catalog()
    {
        var catalog = Read("nist-800-53r5-full-2021.json").Requirements.Where(item => item.Parent is not null);

        Assert.Equal(catalog.Select(item => item.Id).Order(), Read("nist-800-53r5.xlsx")
            .Requirements.Select(item => item.Id).Order());
    }

    [SkippableFact]
    public void Statements_keep_their_labels_and_the_parameters_inside_their_choices()
    {
        var description = Read("nist-800-53r5-full-2021.json").Get("AC-7").Description;

        Assert.Matches(@"^a\. .*\nb\. .*\[Selection[^\]]*\[Assignment: ", description);
    }

    [SkippableFact]
    public void A_title_that_repeats_the_id_gives_way_to_the_statement()
    {
        var requirement = Read("nist-csf-2.0.json").Get("GV.OC-01");

        Assert.Equal(requirement.Description.Split('\n')[0], requirement.Title);
    }

    /// <summary>Threads hang on ids. These are the digests of the ids and parents that release 1.0.0 gave.</summary>
    [SkippableTheory]
    [InlineData("nist-800-53r5-full-2021.json", "ab9ecb1dac6ff664")]
    [InlineData("nist-csf-2.0.json", "76f33d33172e16c5")]
    [InlineData("nist-800-171r3.json", "2da05644aba3e523")]
    [InlineData("au-ism.json", "f5fa08df50a00602")]
    [InlineData("nist-800-53r5.xlsx", "394a7aad06145a45")]
    [InlineData("asvs-5.0.0-en.csv", "0042ea705176b323")]
    [InlineData("asvs-3.0.1.xlsx", "06c3b727aa5445ec")]
    [InlineData("nist-800-171r2-bom.csv", "c736980a3b86aa1a")]
    [InlineData("nist-800-171-tabs-noheader.csv", "15f53ac8844e668d")]
    public void A_file_that_was_read_rightly_keeps_its_ids(string file, string digest) =>
        Assert.StartsWith(digest, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Read(file).Tree()))));

    [SkippableFact]
    public void A_profile_is_refused()
    {
        var content = File.ReadAllBytes(Needs.Library("wrong-kind-profile.json"));

        Assert.Contains("resolved catalog", Samples.Refusal(() => Samples.Read(content, "profile.json")));
    }

    [SkippableFact]
    public void Repeated_Arabic_ids_are_named_with_their_rows()
    {
        var path = Needs.Library("asvs-4.0.3-ar.csv");

        var message = Samples.Refusal(() => Samples.Read(File.ReadAllBytes(path)));

        Assert.Matches(@"Row 153, column E.*ق1\.3\.5.*row 144", message);
        Assert.Matches(@"Row 158, column E.*ق5\.5\.2.*row 75", message);
    }

    private static ImportedLibrary Read(string file) =>
        Libraries.GetOrAdd(file, _ => Samples.Read(File.ReadAllBytes(Needs.Library(file)), file));
}

using System.IO.Compression;
using System.Text;

namespace Grc.Web.Tests.Files;

public class FileNameTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_name_that_fits_in_255_bytes_is_saved_whole_and_composed_and_is_logged_as_it_was_sent()
    {
        string[] names =
        [
            $"{new string('Ж', 69)}а.pdf", $"{new string('Ж', 69)}б.pdf", $"{new string('각', 70)}.hwp", "Résumé.txt",
        ];
        var sent = Array.ConvertAll(names, name => name.Normalize(NormalizationForm.FormD));

        var (talk, single, bundled) = await SaveAsync(sent);

        Assert.Equal(names, single);
        Assert.Equal(names, bundled.Select(name => name.Split(' ', 2)[1]));
        Assert.Equal(sent, Comments.Core.Attachment.In(Assert.Single(await talk.StoredAsync()).Files).Select(file => file.Name));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("Ж")]
    [InlineData("\u1100\u1161\u11A8")]
    [InlineData("👩🏽")]
    [InlineData("कि")]
    public async Task Longer_names_are_cut_between_letters_and_stay_distinct(string letter)
    {
        var stem = string.Concat(Enumerable.Repeat(letter, 240)) + new string('x', 20);

        var (_, single, bundled) = await SaveAsync([$"{stem}1.pdf", $"{stem}2.pdf"]);

        Assert.NotEqual(single[0], single[1]);
        Assert.All(single.Concat(bundled), name =>
        {
            Assert.InRange(Encoding.UTF8.GetByteCount(name), 245, 255);
            Assert.Matches($@"^(\d+-\d )?({letter.Normalize()})+x*~[0-9a-f]{{8}}\.pdf$", name);
        });
    }

    private async Task<(Talk Talk, List<string> Single, List<string> Bundled)> SaveAsync(string[] names)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var who = talk.Team.Analyst;
        var id = await talk.AttachAsync(who, [.. names.Select(name => (name, Uploads.Noise(1)))]);
        List<string> single = [];
        foreach (var place in Enumerable.Range(1, names.Length))
        {
            var download = await who.GetAsync($"{talk.Comments}/{id}/files/{place}");
            single.Add(download.Content.Headers.ContentDisposition!.FileNameStar!);
        }

        using var zip = new ZipArchive(new MemoryStream(await who.Client.GetByteArrayAsync($"{talk.Comments}/export?format=zip")));
        return (talk, single, [.. zip.Entries.Where(entry => entry.FullName.Contains('/')).Select(entry => entry.Name)]);
    }
}

using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Benchmarks;

/// <summary>The time from pressing Import until the library is there. The first import is the process's first.</summary>
internal static partial class Importing
{
    public static async Task RunAsync(Suite suite)
    {
        var admin = await (await suite.ScratchAsync()).SignInAsync("plain", member: 0);
        if (Environment.GetEnvironmentVariable("GRC_TEST_LIBRARIES") is { Length: > 0 } folder)
        {
            var catalog = await File.ReadAllBytesAsync(Path.Combine(folder, "nist-800-53r5-full-2021.json"));
            var seconds = await ImportAsync(admin, "catalog.json", catalog);
            suite.Report("Importing NIST SP 800-53", $"{seconds:N2} s", "under 2 s", seconds < 2);
        }

        static byte[] Rows(int count) => Encoding.UTF8.GetBytes(
            $"Id,Title,Description\n{string.Concat(Enumerable.Range(0, count).Select(n => $"R{n},Title {n},\"{n} {Seed.Body}\"\n"))}");
        await ImportAsync(admin, "warm.csv", Rows(12_500));
        var (few, many) = (await ImportAsync(admin, "few.csv", Rows(12_500)), await ImportAsync(
            admin, "many.csv", Rows(50_000)));
        suite.Report(
            "Importing 50,000 rows",
            $"{many:N1} s: {many / few:N1}× the {few:N1} s for 12,500",
            "linear, so about 4×",
            many / few < 5);
    }

    private static async Task<double> ImportAsync(Session admin, string fileName, byte[] content)
    {
        Task<HttpResponseMessage> SendAsync(string url, HttpContent? form) => Target.Client.SendAsync(
            new(form is null ? HttpMethod.Get : HttpMethod.Post, url) { Content = form, Headers = { { "Cookie", admin.Cookie } } });

        using var uploaded = await SendAsync($"{admin.Root}/imports", new MultipartFormDataContent
        {
            { new StringContent(admin.Token), "__RequestVerificationToken" },
            { new ByteArrayContent(content), "file", fileName },
        });
        var import = $"{admin.Root}/imports/{uploaded.Headers.Location!.OriginalString.Split('/')[^2]}";
        using var preview = await SendAsync($"{import}/preview", null);
        var fields = new Dictionary<string, string>
        {
            ["__RequestVerificationToken"] = admin.Token,
            ["name"] = fileName,
            ["previewed"] = Previewed().Match(await preview.Content.ReadAsStringAsync()).Groups[1].Value,
        };

        var watch = Stopwatch.StartNew();
        using var imported = await SendAsync(import, new FormUrlEncodedContent(fields));
        Shell.Require(
            imported.StatusCode == HttpStatusCode.Redirect, $"{fileName} was not imported: {imported.StatusCode}");
        return watch.Elapsed.TotalSeconds;
    }

    [GeneratedRegex("name=\"previewed\" value=\"([^\"]+)\"")]
    private static partial Regex Previewed();
}

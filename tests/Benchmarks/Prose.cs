using System.Text;

namespace Benchmarks;

/// <summary>Made-up text that differs from comment to comment, so that it compresses as people's does.</summary>
internal static class Prose
{
    public const int Length = 200;

    private static readonly string[] Words = """
        the a of to and in for on is was has with by from not we they it this that please before after since until but only
        access account administrator alert approval archive asset attestation audit backup badge baseline board budget
        certificate change checklist cluster configuration contract contractor control customer dashboard database
        deletion department device diagram directory disposal encryption endpoint exception export finance finding firewall
        gap hardening incident insurance interview inventory invoice key laptop leaver licence login manager meeting minutes
        monitoring network office onboarding owner password patch payroll penetration period policy population privilege
        procedure production quarter record recovery register release report restore retention review risk role sample scan
        schedule scope screenshot server signature spreadsheet staging storage supplier ticket timestamp training vendor
        agreed attached checked closed confirmed covers disabled documented expired failed found granted lists logged missing
        needs overdue passed pending raised recorded removed renewed requested resolved revoked rotated sampled shows signed
        tested updated uploaded verified annual complete current external formal internal late latest manual monthly remote
        January February March April May June July August September October November December Monday Wednesday Friday
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The same for the same number. Every text has the word "evidence", for the search that finds them all.</summary>
    public static string Of(long number)
    {
        var (random, text) = (new Random((int)number), new StringBuilder("The evidence"));
        while (text.Length < Length)
        {
            text.Append(random.Next(12) switch { 0 => ". ", 1 => ", ", 2 => $" {random.Next(10_000)} ", _ => " " });
            text.Append(Words[random.Next(Words.Length)]);
        }

        return $"{text.ToString(0, Length - 1)}.";
    }
}

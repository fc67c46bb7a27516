using Skycarve.Airspace;
using Skycarve.Formats.Text;

namespace Skycarve.Formats.Navigation;

/// <summary>The positions in X-Plane's <c>earth_fix.dat</c> and <c>earth_nav.dat</c>, by name, ICAO region and type.</summary>
internal sealed class XPlaneFixes
{
    private const string Waypoint = "11";

    private readonly Dictionary<(string Name, string Region, string Type), (int Rank, KeyPoint Point)> points = [];

    public bool IsEmpty => points.Count == 0;

    /// <summary>Reads the file if its first row is that of a fix or a navaid.</summary>
    public void TryAdd(InputFile file, XPlaneRow first)
    {
        var isNavaids = first.Words.Length >= 10 && first.Words[0].All(char.IsAsciiDigit);
        if (first.Words.Length < 5 || !first.Words[..2].All(word => Numbers.TryParse(word, out _)))
        {
            return;
        }
        foreach (var row in XPlaneRow.All(file))
        {
            if (row.Words.Length < (isNavaids ? 10 : 5))
            {
                throw row.Error($"too few fields for a {(isNavaids ? "navaid" : "fix")} in layout 1100");
            }
            if (!isNavaids)
            {
                Add(row, position: 0, name: 2, Waypoint, rank: 0);
            }
            else if (row.Words[0] is "2" or "3" or "12" or "13")
            {
                // An airway's type 3 is any VHF aid. A DME stands for it only where there is no VOR of that name.
                Add(row, position: 1, name: 7, row.Words[0] == "2" ? "2" : "3", rank: row.Words[0].Length - 1);
            }
        }
    }

    /// <summary>The fix whose name, region and type an airway's row gives from that word on.</summary>
    public KeyPoint Find(XPlaneRow row, int word) => points.TryGetValue(Key(row.Words[word], row.Words[word + 1], row.Words[word + 2]), out var found)
        ? found.Point
        : throw row.Error(
            $"{row.Words[word]} in region {row.Words[word + 1]} has no position. Keep {(row.Words[word + 2] == Waypoint ? "earth_fix.dat" : "earth_nav.dat")} of the same cycle beside the airway file");

    private static (string, string, string) Key(string name, string region, string type) => (name.ToUpperInvariant(), region.ToUpperInvariant(), type);

    private void Add(XPlaneRow row, int position, int name, string type, int rank)
    {
        // A terminal area may reuse the name of an en-route point, which is the one that airways mean.
        rank += row.Words[name + 1] == "ENRT" ? 0 : 2;
        var key = Key(row.Words[name], row.Words[name + 2], type);
        if (!points.TryGetValue(key, out var held) || rank < held.Rank)
        {
            points[key] = (rank, new(row.Words[name], row.Position(position)));
        }
    }
}

using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Traffic;
using static System.FormattableString;

namespace Skycarve.Workload;

/// <summary>Works out why a scenario is empty: the wrong time, the wrong place, or the wrong levels.</summary>
internal static class NoTraffic
{
    public static string Explain(Scenario scenario)
    {
        var extent = new Envelope();
        foreach (var fix in scenario.Flights.SelectMany(flight => flight.Fixes))
        {
            extent.ExpandToInclude(fix.Position.Longitude, fix.Position.Latitude);
        }
        return Explain(scenario.Region, scenario.Window, extent.IsNull ? null : Scenario.SpanOf(scenario.Flights), extent);
    }

    /// <summary>The same from a reader's summary, where flights outside the region were never kept.</summary>
    public static string Explain(Region region, TimeWindow window, TimeWindow? flown, Envelope extent)
    {
        if (flown is not { } span)
        {
            return "There is no traffic: the input holds no flight.";
        }
        if (span.To <= window.From || span.From >= window.To)
        {
            return $"There is no traffic in the window {Moments.Text(window)}. The traffic runs {Moments.Text(span)}: check --from and --to.";
        }
        var box = region.Footprint.EnvelopeInternal;
        var facts = $"The region spans {Text(box)}, and the traffic {Text(extent)}.";
        if (Overlaps(box, extent))
        {
            return Invariant($"There is no traffic in the region {Moments.Text(window)} between FL{region.MinLevel} and FL{region.MaxLevel}. {facts} ")
                + "Check the window, the region's levels, and the traffic's --altitude-unit.";
        }
        return $"There is no traffic in the region. {facts} " + (Overlaps(new(box.MinY, box.MaxY, box.MinX, box.MaxX), extent)
            ? "Latitude and longitude seem swapped: use --swap-axes for the airspace, or --columns lat=...,lon=... for the traffic."
            : "Check that the files belong together.");
    }

    private static bool Overlaps(Envelope box, Envelope extent) =>
        Enumerable.Range(-1, 3).Any(turns => extent.Intersects(new Envelope(box.MinX + 360 * turns, box.MaxX + 360 * turns, box.MinY, box.MaxY)));

    private static string Text(Envelope box) => Invariant($"latitude {box.MinY:0.#} to {box.MaxY:0.#} and longitude {box.MinX:0.#} to {box.MaxX:0.#}");
}

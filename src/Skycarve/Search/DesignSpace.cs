using Skycarve.Airspace;
using Skycarve.Borders;
using Skycarve.Borders.Scoring;
using Skycarve.Workload;

namespace Skycarve.Search;

/// <summary>What every search of one scenario reads and none changes: where borders may run, and the traffic.</summary>
internal sealed class DesignSpace
{
    private readonly Lazy<WorkSample> work;

    public DesignSpace(IReadOnlyList<Scenario> periods, Frame frame, Footprint[] footprints, Slabs slabs)
    {
        (Scenario, Frame, Footprints, Slabs) = (periods[0], frame, footprints, slabs);
        Traffic = new(periods, frame.Chart, slabs);
        work = new(() => new(Traffic));
    }

    /// <summary>Of the first period, where there are several.</summary>
    public Scenario Scenario { get; }

    public Frame Frame { get; }

    public Footprint[] Footprints { get; }

    public Slabs Slabs { get; }

    public TrackSet Traffic { get; }

    public WorkSample Work => work.Value;

    /// <summary>A space in which sectors may be cut at the given levels only.</summary>
    public static DesignSpace Of(Scenario scenario, IEnumerable<double> levels)
    {
        var frame = new Frame(scenario.Region);
        return new([scenario], frame, Footprint.Of(scenario.Region, frame), new(scenario.Region, levels));
    }

    /// <summary>The levels between cruising levels that have traffic both below and above.</summary>
    public static IEnumerable<double> LevelsFlown(Scenario scenario)
    {
        var levels = scenario.Passages.SelectMany(passage => passage.Fixes).Select(fix => fix.Level).DefaultIfEmpty();
        return Slabs.Between(levels.Min(), levels.Max());
    }

    /// <summary>The same airspace with the traffic of one or more periods, so that maps pass between the two.</summary>
    public DesignSpace With(IReadOnlyList<Scenario> periods) => new(periods, Frame, Footprints, Slabs);

    public Sectorization ToSectors(BorderMap map, IReadOnlyDictionary<(int Face, int Slab), string>? names = null) =>
        MapExport.ToSectors(map, Footprints, Slabs, names);
}

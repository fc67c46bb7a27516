using System.CommandLine;
using Skycarve.Formats.Inputs;

namespace Skycarve.Cli.Flags;

/// <summary>The flags that name a user's own traffic and airspace.</summary>
internal sealed class InputFlags
{
    private readonly Option<string[]> traffic = Flag.Many("--traffic", "file", "Tracks or flight plans: files, folders or globs, plain or packed.");
    private readonly Option<string?> region = Flag.Text("--region", "file", "The airspace. By default the union of --sectors.");
    private readonly Option<string?> sectors = Flag.Text("--sectors", "file", "The existing sectors.");
    private readonly Option<string?> airports = Flag.Text("--airports", "file", "The airports' positions, for flight plans.");
    private readonly TrafficFlags trafficFlags = new();
    private readonly AirspaceFlags airspaceFlags = new();

    public InputFlags(bool needsSectors = false) => (traffic.Required, sectors.Required) = (true, needsSectors);

    public IEnumerable<Option> Files => [traffic, region, sectors];

    /// <summary>The flags that few runs need, which the help lists last.</summary>
    public IEnumerable<Option> Details => [airports, .. airspaceFlags.Options, .. trafficFlags.Options];

    public InputSpec Read(ParseResult parsed)
    {
        var spec = new InputSpec
        {
            Traffic = parsed.GetRequiredValue(traffic),
            Region = parsed.GetValue(region),
            Sectors = parsed.GetValue(sectors),
            Airports = parsed.GetValue(airports),
            TrafficReading = trafficFlags.Read(parsed),
            AirspaceReading = airspaceFlags.Read(parsed),
        };
        Usage.Require(spec.Region is not null || spec.Sectors is not null, "There is no airspace. Give --region or --sectors.");
        Usage.Require(spec.Region is not null || spec.AirspaceReading.PickRegion is null, "--pick-region needs --region. To pick from --sectors, use --pick-sectors.");
        Usage.Require(spec.Sectors is not null || spec.AirspaceReading.PickSectors is null, "--pick-sectors needs --sectors. To pick from --region, use --pick-region.");
        return spec;
    }
}

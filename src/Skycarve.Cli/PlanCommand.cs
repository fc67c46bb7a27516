using System.CommandLine;
using Skycarve.Cli.Flags;
using Skycarve.Formats.Results;
using Skycarve.Formats.Volumes;
using Skycarve.Model;
using Skycarve.Planning;
using Skycarve.Planning.Combining;
using Skycarve.Search;
using Skycarve.Traffic;
using Skycarve.Workload;

namespace Skycarve.Cli;

/// <summary>skycarve plan.</summary>
internal sealed class PlanCommand
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    /// <summary>The limits on shape are for borders that Skycarve draws, and combining draws none.</summary>
    private static readonly ShapeSettings AnyShape = new() { MaxMisfit = double.MaxValue, MinSolidity = 0, MaxNarrowShare = double.MaxValue, MaxInnerEdges = int.MaxValue };

    private readonly InputFlags input = new();
    private readonly CommonFlags common = new();
    private readonly Option<TimeSpan?> period = Flag.Duration("--period", Minute, Minute, "The length of a period. Default 60m.");
    private readonly Option<bool> layers = SearchFlags.Layers();
    private readonly Option<bool> combine = Flag.Switch("--combine", "Draw no borders: open groups of the sectors in --sectors.");
    private readonly Option<string?> groups = Flag.Text("--groups", "file", "The groups that --combine may open. By default every connected group that is a right prism.");
    private readonly Option<int[]?> maxSectors = Flag.Counts("--max-sectors", "Staffing: the most sectors open, as one number or one for each period.");
    private readonly Option<TimeSpan?> minStay = Flag.Duration("--min-stay", Minute, Minute, "The least time that a design stays, such as 2h. By default one period.");
    private readonly Option<double?> changePrice = Flag.Amount("--change-price", Invariant($"What moving all of a period's flight time to other sectors costs, in sector-hours. With --combine it weighs only against the cost, and opens no sector. Default {new PlanOptions().ChangePrice}."));
    private readonly Option<Effort?> effort = SearchFlags.Effort();

    public static Verb Create() => new PlanCommand().Build();

    /// <summary>An end that the traffic set moves out to a whole period, so that periods start at round times.</summary>
    private static TimeWindow InWholePeriods(TimeWindow window, TimeSpan period, Job job)
    {
        var origin = job.From ?? job.To ?? new DateTimeOffset(window.From.UtcDateTime.Date, TimeSpan.Zero);
        return new(
            job.From ?? origin + Math.Floor((window.From - origin) / period) * period,
            job.To ?? origin + Math.Ceiling((window.To - origin) / period) * period);
    }

    private static IEnumerable<string> Breaches(DayPlan plan, Settings settings, bool layers) => plan.Periods.SelectMany(period =>
        HardConstraints.Breaches(period.Score, settings, layers, strict: false, checkLoad: true, checkBalance: false)
            .Select(breach => Invariant($"{period.Window.From.UtcDateTime:yyyy-MM-dd HH:mm} to {period.Window.To.UtcDateTime:HH:mm} UTC: {breach}")));

    private Verb Build() => new Verb(
            "plan",
            "Plan the sectors that are open in each period of a day.",
            "skycarve plan --traffic day.csv --region fir.geojson --period 60m --max-sectors 8",
            "skycarve plan --traffic day.csv --sectors elementary.geojson --combine --min-stay 2h")
        .With([.. input.Files, period, layers, combine, groups, maxSectors, minStay, changePrice, effort, .. common.Options, .. input.Details])
        .Runs(Run);

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (spec, job, combines, groupFile) = (input.Read(parsed), new Job(parsed, common, cancellation), parsed.GetValue(combine), parsed.GetValue(groups));
        var options = ReadOptions(parsed) with { Seed = job.Seed, Threads = job.Threads };
        Usage.Require(!combines || spec.Sectors is not null, "--combine needs --sectors, the elementary sectors to combine.");
        Usage.Require(!combines || !options.Layers, "--combine keeps the levels of --sectors, so it takes no --layers.");
        Usage.Require(combines || groupFile is null, "--groups needs --combine.");

        var inputs = job.Load(spec);
        var scenario = inputs.Scenario.During(InWholePeriods(inputs.Scenario.Window, options.Period, job));
        var permitted = groupFile is null ? null : GroupReader.Read(groupFile, inputs.Current!);
        var plan = combines
            ? job.Terminal.Working("Combining", () => SectorCombiner.Plan(scenario, inputs.Current!, options, permitted?.Groups, cancellation))
            : job.Terminal.Progress("Planning", (double done) => (done, ""), progress => Planner.Plan(scenario, options, progress, cancellation));

        var busiest = plan.Periods.MaxBy(each => each.Score.BySector.Sum(sector => sector.LoadSPerH))!;
        var study = Study.Of("plan", inputs with { Scenario = scenario }, busiest.Sectors).Planned(plan) with
        {
            Breaches = [.. Breaches(plan, combines ? scenario.Settings with { Shape = AnyShape } : scenario.Settings, options.Layers)],
            Options = new()
            {
                Layers = options.Layers,
                Effort = options.Effort,
                PeriodS = options.Period.TotalSeconds,
                Combine = combines,
                MaxSectors = parsed.GetValue(maxSectors),
                MinStayS = parsed.GetValue(minStay)?.TotalSeconds,
                ChangePrice = options.ChangePrice,
            },
        };
        return job.Publish(study, permitted?.Warnings ?? []);
    }

    private PlanOptions ReadOptions(ParseResult parsed)
    {
        var usual = new PlanOptions();
        return new()
        {
            Period = parsed.GetValue(period) ?? usual.Period,
            MaxSectors = parsed.GetValue(maxSectors) ?? [],
            MinDwell = parsed.GetValue(minStay) ?? usual.MinDwell,
            ChangePrice = parsed.GetValue(changePrice) ?? usual.ChangePrice,
            Layers = parsed.GetValue(layers),
            Effort = parsed.GetValue(effort) ?? usual.Effort,
        };
    }
}

using Skycarve.Formats.Tables;
using Skycarve.Traffic.Cleaning;

namespace Skycarve.Formats.Tracks;

/// <summary>A table with no known column for the flight is taken for one flight's log only if its rows make one.</summary>
internal sealed class LoneTrackCheck(Table table)
{
    private Report? previous;

    public void Observe(in Report report)
    {
        if (previous is { } last && !(report.Time == last.Time ? SpeedLimit.IsSamePlace(last, report) : SpeedLimit.Allows(last, report)))
        {
            throw table.Error(-1,
                $"no column is known to name the flight, and this row cannot follow the one before it in one flight. The columns are {TrafficColumns.List(table.Header)}. "
                + $"Give --columns flight=NAME, or --columns flight={TrafficColumns.None} if each file is one flight.");
        }
        previous = report;
    }
}

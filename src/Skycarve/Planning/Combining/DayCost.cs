using System.Numerics;

namespace Skycarve.Planning.Combining;

/// <summary>What an opening plan is judged by, in order of rank.</summary>
/// <param name="Overload">Milliseconds of work above the limit.</param>
/// <param name="OpenTime">Open sectors times ticks.</param>
/// <param name="Rest">Cost times hours, and the price of changes.</param>
internal readonly record struct DayCost(long Overload, long OpenTime, double Rest) : IAdditionOperators<DayCost, DayCost, DayCost>, IComparable<DayCost>
{
    public static DayCost operator +(DayCost a, DayCost b) => new(a.Overload + b.Overload, a.OpenTime + b.OpenTime, a.Rest + b.Rest);

    /// <summary>The first two ranks.</summary>
    public static DayCost Of(Scheme scheme, IEnumerable<PeriodLoad> loads) => loads.Aggregate(
        default(DayCost),
        (sum, load) => sum + new DayCost(scheme.Groups.Sum(load.Overload), scheme.Groups.Length * load.Scenario.Window.Duration.Ticks, 0));

    public int CompareTo(DayCost other) => (Overload, OpenTime, Rest).CompareTo((other.Overload, other.OpenTime, other.Rest));
}

using System.Text.Json;
using Skycarve.Airspace;
using Skycarve.Workload;
using static Skycarve.Tests.Workload.Sketch;

namespace Skycarve.Tests.Workload;

public class LiveEvaluatorTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_run_of_edits_it_equals_a_fresh_evaluation(int seed)
    {
        var rng = new Rng(seed);
        var scenario = InSquare(RandomFlights(rng, 60));
        var (junction, levelCut, corner, name, slip) = ((0.0, 0.0), 305.0, (0.7, 0.7), "CORNER", 0.0);

        // A slip moves one sector's corner without its neighbours', which leaves slivers, gaps and overlaps.
        Sectorization Drawn() => new(
        [
            Prism(name, corner, (1, 0.7), (1, 1), (0.7, 1)),
            .. Fan(junction, levelCut).Volumes.SkipLast(1),
            Prism("NORTH", (junction.Item1 + slip, junction.Item2), (1, 0), (1, 0.7), corner, (0.7, 1), (0, 1)),
        ]);
        var live = new LiveEvaluator(scenario, Drawn());

        for (var edit = 0; edit < 40; edit++)
        {
            switch (rng.Next(8))
            {
                case 0: levelCut = 295 + 10 * rng.Next(3); break;
                case 1: name = rng.Pick(["CORNER", "ZULU", "NORTH"]); break;
                case 2 or 3: corner = (rng.Between(0.55, 0.85), rng.Between(0.55, 0.85)); break;
                case 4 or 5: junction = (junction.Item1 + 0.01 * rng.Bell(), junction.Item2 + 0.01 * rng.Bell()); break;
                case 6: slip = rng.Pick([0, 0, 0.002, -0.002, 0.05, -0.05]); break;
                default: junction = (rng.Between(-0.4, 0.3), rng.Between(-0.4, 0.3)); break;
            }

            Assert.Equal(JsonSerializer.Serialize(Evaluator.Evaluate(scenario, Drawn())), JsonSerializer.Serialize(live.Update(Drawn())));
        }
    }
}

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
        var (junction, levelCut, corner, name) = ((0.0, 0.0), 305.0, (0.7, 0.7), "CORNER");
        Sectorization Drawn() => new(
        [
            Prism(name, corner, (1, 0.7), (1, 1), (0.7, 1)),
            .. Fan(junction, levelCut).Volumes.SkipLast(1),
            Prism("NORTH", junction, (1, 0), (1, 0.7), corner, (0.7, 1), (0, 1)),
        ]);
        var live = new LiveEvaluator(scenario, Drawn());

        for (var edit = 0; edit < 25; edit++)
        {
            switch (rng.Next(6))
            {
                case 0: levelCut = 295 + 10 * rng.Next(3); break;
                case 1: name = rng.Pick(["CORNER", "ZULU", "NORTH"]); break;
                case 2 or 3: corner = (rng.Between(0.55, 0.85), rng.Between(0.55, 0.85)); break;
                default: junction = (rng.Between(-0.4, 0.3), rng.Between(-0.4, 0.3)); break;
            }

            Assert.Equal(JsonSerializer.Serialize(Evaluator.Evaluate(scenario, Drawn())), JsonSerializer.Serialize(live.Update(Drawn())));
        }
    }
}

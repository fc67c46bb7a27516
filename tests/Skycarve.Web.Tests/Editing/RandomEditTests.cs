using NetTopologySuite.Geometries;
using Skycarve.Airspace;
using Skycarve.Formats.Volumes;
using Skycarve.Geography;
using Skycarve.Web.Editing;
using Skycarve.Web.Workbench;

namespace Skycarve.Web.Tests.Editing;

public class RandomEditTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_run_of_edits_opens_a_gap(int seed) => Shuffle(Example.Layered, new(seed), 50);

    [Fact]
    public void Nor_in_a_region_with_a_stepped_floor_and_a_hole()
    {
        var holed = (Polygon)Example.West.Outline.Difference(Shapes.Polygon([(0.5, 0.5), (1, 0.5), (1, 1), (0.5, 1)]));
        var sectors = new Sectorization([Example.West with { Outline = holed }, Example.North with { MinLevel = 325 }, Example.South]);

        Shuffle(sectors.After(new SplitByLine("West", new(0.7, 0.6), new(0.7, 0.9))), new(3), 50);
    }

    [SharedTheory]
    [InlineData("data/bordeaux/sectors-elementary.geojson")]
    [InlineData("data/switzerland/sectors-elementary.geojson")]
    [InlineData("cases/bordeaux-day/peers/bisection.geojson")]
    public void Every_handle_of_real_sectors_can_be_nudged_and_no_run_of_edits_opens_a_gap(string file)
    {
        var sectors = new Sectorization(AirspaceReader.Read(SharedData.At(file)).Volumes);
        var mesh = new BorderMesh(sectors);
        var storey = StoreyData.Of(mesh.Storeys[0]);
        bool Moves(Corner at, double by) => Record.Exception(() => new MoveCorner(at, new(at.X + by, at.Y + by), storey.Level).Apply(mesh)) is null;

        // At a notch of the outline, one way may take the border out of the region.
        Assert.All(storey.Handles, handle => Assert.True(Moves(handle.At, 0.003) || Moves(handle.At, -0.003)));
        Shuffle(sectors, new(1), 20);
    }

    private static void Shuffle(Sectorization sectors, Rng rng, int edits)
    {
        var accepted = 0;
        for (var i = 0; i < edits; i++)
        {
            try
            {
                sectors = sectors.After(AnyEdit(sectors, rng));
                accepted++;
            }
            catch (InputException)
            {
                // Refusing is the other right answer.
            }
        }
        Assert.InRange(accepted, edits / 3, edits);
    }

    private static Edit AnyEdit(Sectorization sectors, Rng rng)
    {
        Corner Near(Corner corner) => new(corner.X + 0.3 * rng.Bell(), corner.Y + 0.3 * rng.Bell());
        var storey = StoreyData.Of(rng.Pick(new BorderMesh(sectors).Storeys));
        var volume = rng.Pick(sectors.Volumes);
        var inside = Corner.Of(volume.Outline.InteriorPoint.Coordinate);
        var border = storey.Borders.Length > 0 ? rng.Pick(storey.Borders) : null;
        return (rng.Next(10), border) switch
        {
            (0, _) or (_, null) => new SplitByLine(volume.Name, inside, Near(inside)),
            (1, _) => new SplitAtLevel(volume.Name, 305 + 10 * rng.Next(10)),
            (2, _) => new MoveLevel(volume.Name, volume.MinLevel, 305 + 10 * rng.Next(10)),
            (3, _) => new Merge(border.Between.First, border.Between.Second),
            (4, _) => new AddBend(border.A, border.B, Near(border.A.Towards(border.B, 0.5)), storey.Level, rng.Chance(0.5)),
            (5, _) => new RemoveBend(border.A, storey.Level, rng.Chance(0.5)),
            _ => new MoveCorner(border.B, Near(border.B), storey.Level, rng.Chance(0.5)),
        };
    }
}

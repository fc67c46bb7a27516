using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using Skycarve.Airspace;
using Skycarve.Geography;

namespace Skycarve.Borders;

/// <summary>Existing sectors as a map. Their small gaps and overlaps, and the frame's margin, go to a neighbour.</summary>
internal sealed class MapImport
{
    private static readonly PrecisionModel Grid = new(1e5);

    public MapImport(Sectorization sectors, Frame frame, Slabs slabs)
    {
        Map = new(frame, sectors.Names.Count);
        var tiers = Column.InTiers(sectors);
        var floors = tiers.Skip(1).Select(tier => slabs.At(tier[0].Sectors[0].Floor)).Prepend(0).Append(slabs.Count).ToList();
        for (var tier = 0; tier < tiers.Count; tier++)
        {
            var (columns, first) = (tiers[tier], Map.FreeFace());
            var (cells, owners) = Dissect([.. columns.Select(column => OnChart(column.Outline))]);
            var drawn = floors[tier] < floors[tier + 1] && cells.Draw(Map, [.. owners.Select(owner => first + owner)], floors[tier], floors[tier + 1]);
            for (var index = 0; index < columns.Count; index++)
            {
                var (face, stack) = (Map.Edit(first + index), columns[index].Sectors);
                foreach (var (name, floor, _) in stack)
                {
                    var slab = name == stack[0].Name ? floors[tier] : slabs.At(floor);
                    if (!drawn || !face.InUse || slab >= face.Ceiling || !Names.TryAdd((first + index, slab), name))
                    {
                        throw new InputException(
                            $"The search cannot start from these sectors: {name} or a neighbour lies outside the region, encloses another sector or "
                            + "repeats one. Give sectors that divide the region, each in one piece.");
                    }
                    face.Floors |= 1UL << slab;
                }
            }
        }
        Map.Keep();
    }

    public BorderMap Map { get; }

    /// <summary>Each sector's name, by its face and the slab at which it begins.</summary>
    public Dictionary<(int Face, int Slab), string> Names { get; } = [];

    private static Coordinate ToCoordinate(Vec point) => new(point.X, point.Y);

    private static Polygon ToPolygon(Vec[] ring) => Shapes.Polygon(ring.Select(point => (point.X, point.Y)));

    private Geometry OnChart(Geometry outline) =>
        Shapes.Factory.BuildGeometry([.. Shapes.Polygons(outline).Select(part => ToPolygon(Map.Frame.Chart.ToRing(part.ExteriorRing)))]);

    /// <summary>Cuts the frame along every outline, and says which outline each piece belongs to.</summary>
    private (CellComplex Cells, int[] Owners) Dissect(Geometry[] outlines)
    {
        var frame = Map.Frame;
        var lines = outlines.Select(outline => outline.Boundary).Append(ToPolygon(frame.Corners).ExteriorRing).ToList();
        foreach (var corner in outlines.SelectMany(outline => outline.Coordinates).Distinct())
        {
            var point = new Vec(corner.X, corner.Y);
            var outward = frame.Nearest(point).At - point;
            if (outward.Length is > 1e-4 and var gap && gap < 4 * frame.MarginNm + 0.25)
            {
                lines.Add(Shapes.Factory.CreateLineString([corner, ToCoordinate(point + outward + outward.Unit * 0.002)]));
            }
        }
        var polygonizer = new Polygonizer();
        polygonizer.Add(OverlayNG.Overlay(
            Shapes.Factory.CreateMultiLineString([.. lines.SelectMany(line => NetTopologySuite.Geometries.Utilities.LineStringExtracter.GetLines(line)).Cast<LineString>()]),
            Shapes.Factory.CreateLineString(), NetTopologySuite.Operation.Overlay.SpatialFunction.Union, Grid));
        var pieces = polygonizer.GetPolygons().Cast<Polygon>()
            .Select(piece => (Shape: piece, Inside: piece.InteriorPoint.Coordinate))
            .Where(piece => Rings.Contains(frame.Corners, new(piece.Inside.X, piece.Inside.Y)))
            .ToList();
        var locators = outlines.Select(outline => new IndexedPointInAreaLocator(outline)).ToList();
        var owners = pieces.Select(piece => locators.FindIndex(locator => locator.Locate(piece.Inside) == Location.Interior)).ToArray();
        var cells = new CellComplex(frame, [.. pieces.Select(piece => Anticlockwise(piece.Shape))]);
        KeepLargestParts(cells, owners, [.. pieces.Select(piece => piece.Shape.Area)]);
        Spread(cells, owners);
        return (cells, owners);
    }

    private static Vec[] Anticlockwise(Polygon shape)
    {
        var ring = shape.ExteriorRing.Coordinates[..^1].Select(corner => new Vec(corner.X, corner.Y)).ToArray();
        return Rings.Area(ring) > 0 ? ring : [.. Enumerable.Reverse(ring)];
    }

    /// <summary>Disowns the pieces that are cut off from their owner's largest piece.</summary>
    private static void KeepLargestParts(CellComplex cells, int[] owners, double[] areas)
    {
        var neighbours = cells.Contacts.ToLookup(contact => contact.Cell, contact => contact.Neighbour);
        var open = new Stack<int>(Enumerable.Range(0, owners.Length).GroupBy(cell => owners[cell]).Select(own => own.MaxBy(cell => areas[cell])));
        var reached = open.ToHashSet();
        while (open.TryPop(out var cell))
        {
            foreach (var next in neighbours[cell].Where(next => owners[next] == owners[cell] && reached.Add(next)))
            {
                open.Push(next);
            }
        }
        for (var cell = 0; cell < owners.Length; cell++)
        {
            owners[cell] = reached.Contains(cell) ? owners[cell] : -1;
        }
    }

    /// <summary>Gives each piece without an owner to the owner with which it shares the longest edge.</summary>
    private static void Spread(CellComplex cells, int[] owners)
    {
        var contacts = cells.Contacts.OrderByDescending(contact => contact.Length).ToList();
        while (contacts.FindAll(contact => owners[contact.Cell] < 0 && owners[contact.Neighbour] >= 0) is { Count: > 0 } reachable)
        {
            foreach (var (cell, neighbour, _) in reachable.DistinctBy(contact => contact.Cell))
            {
                owners[cell] = owners[neighbour];
            }
        }
        owners.AsSpan().Replace(-1, 0);
    }
}

import { feature } from "topojson-client";
import { embedded, type Point, type Ring } from "../data";
import { boxAround, centre, type Box } from "../geometry";
import type { Shape } from "./scene";

type Topology = Parameters<typeof feature>[0];

/** Natural Earth's countries around a region, on its side of the antimeridian. */
export function land(region: Box): Shape[] {
  const world = embedded<Topology>("world");
  const countries = world.objects["countries"];
  if (countries?.type !== "GeometryCollection") return [];
  const [meridian] = centre(region);
  const margin = 20 + region.east - region.west;
  const near = (box: Box) => box.east > region.west - margin && box.west < region.east + margin
    && box.north > region.south - margin && box.south < region.north + margin;
  return feature(world, countries).features
    .flatMap(({ geometry }) =>
      geometry.type === "Polygon" ? [geometry.coordinates] : geometry.type === "MultiPolygon" ? geometry.coordinates : [])
    .map((rings) => rings.map((ring) => unwrapped(ring as Ring, meridian)))
    .filter((rings) => near(boxAround(rings.flat())))
    .map((lines) => ({ kind: "area", lines, style: { fill: "#faf8f2", stroke: "#a9b0b6", width: 0.8 } }));
}

function unwrapped(ring: Ring, meridian: number): Ring {
  const turns = (from: number, to: number) => 360 * Math.round((to - from) / 360);
  let last = ring[0]?.[0] ?? 0;
  const continuous = ring.map(([x, y]): Point => [(last = x + turns(x, last)), y]);
  const shift = turns(centre(boxAround(continuous))[0], meridian);
  return continuous.map(([x, y]) => [x + shift, y]);
}

import type { Point, Ring } from "./data";

export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

export function boxAround(points: Point[]): Box {
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const [x, y] of points) {
    box.west = Math.min(box.west, x);
    box.east = Math.max(box.east, x);
    box.south = Math.min(box.south, y);
    box.north = Math.max(box.north, y);
  }
  return box;
}

export const centre = (box: Box): Point => [(box.west + box.east) / 2, (box.south + box.north) / 2];
export const midway = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** How much shorter a degree of longitude is than one of latitude. */
export const squeeze = (latitude: number) => Math.cos((latitude * Math.PI) / 180);

export const milesBetween = (a: Point, b: Point) =>
  60 * Math.hypot((b[0] - a[0]) * squeeze(midway(a, b)[1]), b[1] - a[1]);

export function disc([x, y]: Point, miles: number): Ring {
  return Array.from({ length: 24 }, (_, i) => {
    const angle = (i * Math.PI) / 12;
    return [x + ((miles / 60) * Math.cos(angle)) / squeeze(y), y + (miles / 60) * Math.sin(angle)];
  });
}

/** Where the endless line through `a` and `b` crosses the rings, in order: 0 is at `a` and 1 at `b`. */
export function crossings(rings: Ring[], a: Point, b: Point): number[] {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const side = (p: Point) => dx * (p[1] - a[1]) - dy * (p[0] - a[0]);
  const along = (p: Point) => (dx * (p[0] - a[0]) + dy * (p[1] - a[1])) / (dx * dx + dy * dy);
  return rings
    .flatMap((ring) => ring.flatMap((p, i) => {
      const q = ring[(i + 1) % ring.length] ?? p;
      return side(p) > 0 === side(q) > 0 ? [] : [along(p) + ((along(q) - along(p)) * side(p)) / (side(p) - side(q))];
    }))
    .sort((first, second) => first - second);
}

export const contains = (rings: Ring[], point: Point) =>
  crossings(rings, point, [point[0] + 1, point[1]]).filter((at) => at > 0).length % 2 === 1;

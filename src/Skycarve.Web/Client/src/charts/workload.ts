import { barX, ruleX, text } from "@observablehq/plot";
import { blue, orange, vermilion } from "../colours";
import type { Design } from "../data";
import { fill, h, section } from "../dom";
import { ofLimit, shortened, whole } from "../format";
import type { View } from "../view";
import { chart, fullWidth, halfWidth, legend, roomFor } from "./chart";

const parts = [
  { key: "monitoring", name: "Monitoring", colour: blue },
  { key: "conflict", name: "Conflict avoidance", colour: orange },
  { key: "coordination", name: "Coordination", colour: "#9bd0f0" },
] as const;

export function workloadSection(view: View): HTMLElement {
  const { limit } = view.page;
  const body = h("div", { className: "columns" });
  view.watchDesign([], () => {
    const { designs } = view.state;
    const most = Math.max(limit, ...designs.map(({ totals }) => totals.maxLoadSPerH));
    const width = designs.length > 1 ? halfWidth : fullWidth;
    fill(body, ...designs.map((design) => h("figure", {}, h("figcaption", {}, design.label), bars(design, limit, most, width))));
  });
  return section("workload", "Workload of each sector",
    `Seconds of a controller's work in an hour, averaged over the window. The dashed line is the limit of ${whole(limit)} s.`,
    legend(parts.map(({ name, colour }) => [name, colour])), body);
}

function bars({ sectors, label }: Design, limit: number, most: number, width: number): Element {
  const short = (name: string) => shortened(name, 24);
  const rows = sectors.flatMap((sector) => parts.map(({ key, name, colour }) =>
    ({ sector: sector.name, seconds: sector[key], colour, title: `${sector.name}\n${name}: ${whole(sector[key])} s` })));
  return chart(`Workload of each sector: ${label}`, {
    width,
    height: 50 + sectors.length * (sectors.length > 24 ? 15 : 25),
    marginLeft: roomFor(sectors.map(({ name }) => short(name))),
    marginBottom: 40,
    marginTop: 10,
    x: { domain: [0, most * 1.1], label: "seconds an hour", grid: true },
    y: { type: "band", domain: sectors.map(({ name }) => name), label: null, tickFormat: short, tickSize: 0, padding: 0.2 },
    marks: [
      barX(rows, { x: "seconds", y: "sector", fill: "colour", title: "title" }),
      ruleX([limit], { stroke: vermilion, strokeWidth: 2, strokeDasharray: "5 3" }),
      text(sectors, {
        x: "load", y: "name", text: ({ load }) => ofLimit(load / limit), dx: 5, textAnchor: "start", fill: "currentColor", stroke: "white",
      }),
    ],
  });
}

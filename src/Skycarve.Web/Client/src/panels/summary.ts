import type { Design, Totals } from "../data";
import { fill, h, type Child } from "../dom";
import { clockSpan, counted, longSpan, minutes, ofLimit, percent, whole } from "../format";
import type { View } from "../view";

interface Index {
  key: "balanceIndex" | "coordinationIndex" | "flightTimeS";
  name: string;
  show: (value: number) => string;
  meaning: (value: number) => string;
  higherIsBetter?: boolean;
}

const indexes: Index[] = [
  {
    key: "balanceIndex", name: "Balance index", show: (value) => value.toFixed(3),
    meaning: (value) => `Workloads stray about ${percent(value)} from their mean.`,
  },
  {
    key: "coordinationIndex", name: "Coordination index", show: (value) => value.toFixed(3),
    meaning: (value) => `Handing flights over takes ${percent(value)} of all the work.`,
  },
  {
    key: "flightTimeS", name: "Sector flight time", show: minutes, higherIsBetter: true,
    meaning: () => "How long a flight stays with one controller.",
  },
];

/** A change in words as well as in colour. */
function verdict(value: number, before: number, higherIsBetter = false): HTMLElement {
  const change = value / before - 1;
  if (value === before || Math.abs(change) < 0.0005) return h("span", { className: "same" }, "no change");
  const quality = value > before === higherIsBetter ? "better" : "worse";
  const size = Number.isFinite(change) ? `${percent(Math.abs(change), 1)} ` : "";
  return h("span", { className: quality }, `${size}${value > before ? "higher" : "lower"}, ${quality}`);
}

/** The first screen's figures: the three indexes against what the result is compared with. */
export function summary(view: View): HTMLElement {
  const element = h("div", { id: "summary" });
  const { validation, limit } = view.page;
  view.watch(["designs"], () => {
    const [result, ...rivals] = view.state.designs;
    fill(element, planCard(view), ...indexes.map((index) => indexCard(index, result, rivals, validation?.totals)), otherCards(result, rivals, limit),
      validation && h("p", { className: "note" }, `Unseen: ${rivals.length > 0 ? "new against existing sectors" : "the same sectors"} on the traffic of ${longSpan(validation.window)}, which the search did not use.`));
  });
  return element;
}

function card(id: string, name: string, value: string, ...lines: Child[]): HTMLElement {
  return h("div", { id, className: "card" }, h("h2", {}, name, h("strong", {}, value)), ...lines.map((line) => line && h("p", {}, line)));
}

const against = (label: string, before: string, change: Child) =>
  h("span", { className: "against" }, h("span", {}, `${label}: ${before}`), change);

function indexCard({ key, name, show, meaning, higherIsBetter }: Index, { totals }: Design, rivals: Design[], unseen: Totals[] = []) {
  const [mine, theirs] = unseen;
  return card(key, name, show(totals[key]),
    `${meaning(totals[key])} ${rivals.length > 0 ? "" : higherIsBetter ? "Longer is better." : "Lower is better."}`,
    ...rivals.map((rival) => against(rival.label, show(rival.totals[key]), verdict(totals[key], rival.totals[key], higherIsBetter))),
    mine && against("Unseen", `${show(mine[key])}${theirs ? ` vs ${show(theirs[key])}` : ""}`, theirs && verdict(mine[key], theirs[key], higherIsBetter)));
}

function otherCards({ totals, sectors }: Design, rivals: Design[], limit: number): HTMLElement {
  const over = sectors.filter(({ load }) => load > limit).length;
  const violations = (of: Totals) => of.reentries + of.shortVisits + of.skirts + of.pointsNearBorder;
  const share = (of: Totals) => ofLimit(of.maxLoadSPerH / limit);
  return h("div", {},
    card("busiest", "Busiest sector", `${share(totals)} of limit`,
      over > 0
        ? h("span", { className: "worse" }, `${over} of ${counted(totals.sectors, "sector")} over the limit on average.`)
        : `${counted(totals.sectors, "sector")}, none over the limit on average.`,
      ...rivals.map((rival) => against(rival.label, share(rival.totals), counted(rival.totals.sectors, "sector")))),
    card("violation-count", "Violations", whole(violations(totals)),
      [counted(totals.reentries, "re-entry", "re-entries"), counted(totals.shortVisits, "short visit"), counted(totals.skirts, "skirt"),
        `${counted(totals.pointsNearBorder, "point")} near a border.`].join(", "),
      ...rivals.map((rival) => against(rival.label, whole(violations(rival.totals)), verdict(violations(totals), violations(rival.totals))))),
    card("cost", "Cost", totals.cost.toFixed(3),
      "Balance, hand-offs and violations in one figure.",
      ...rivals.map((rival) => against(rival.label, rival.totals.cost.toFixed(3),
        rival.totals.sectors === totals.sectors ? verdict(totals.cost, rival.totals.cost) : "differs in sector count"))));
}

function planCard({ page: { periods, designs, limit }, state }: View): Child {
  const period = periods[state.period];
  if (!period) return undefined;
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const hours = ({ window, totals }: Design) => (totals.sectors * (window.to - window.from)) / 3600;
  const show = (value: number) => `${Number(value.toFixed(1))}`;
  const planned = sum(periods.map(({ design }) => hours(design)));
  const counts = periods.map(({ design }) => design.totals.sectors);
  const overloaded = (design?: Design) => (design?.totals.maxLoadSPerH ?? 0) > limit;
  const over = periods.filter(({ design }) => overloaded(design)).length;
  const overToday = periods.filter(({ current }) => overloaded(current)).length;
  const moved = sum(periods.slice(1).map(({ transferredShare }) => transferredShare)) / Math.max(1, periods.length - 1);
  return h("div", {},
    card("sector-hours", "Sector-hours", show(planned),
      `${Math.min(...counts)} to ${counted(Math.max(...counts), "sector")} open. ${over} of ${counted(periods.length, "period")} over the limit. `
      + `On average ${percent(moved)} of flight time changes sector from one period to the next.`,
      ...designs.slice(1).map((all) => against(`${all.label}, all open`, show(hours(all)), `${overToday} over the limit`))),
    h("p", { className: "now" }, `In the period ${clockSpan(period.design.window)}`));
}

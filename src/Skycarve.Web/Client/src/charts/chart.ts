import { plot, type PlotOptions } from "@observablehq/plot";
import type { Span } from "../data";
import { h } from "../dom";
import { clock, date } from "../format";

/** Charts are drawn at these widths and then scale with the page, on screen and on paper. */
export const fullWidth = 1280;
export const halfWidth = 630;

export function chart(description: string, options: PlotOptions): Element {
  const figure = plot({ width: fullWidth, style: { fontSize: "12px", fontFamily: "inherit" }, ariaLabel: description, ...options });
  figure.setAttribute("role", "img");
  return figure;
}

export function timeAxis({ from, to }: Span, ticks: number): PlotOptions["x"] {
  const day = (at: Date) => at.toLocaleDateString("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });
  const tickFormat = (at: Date) => (to - from > 86400 && clock(+at / 1000) === "00:00" ? day(at) : clock(+at / 1000));
  return { type: "utc", domain: [date(from), date(to)], label: "UTC", ticks, tickFormat };
}

export function legend(entries: [label: string, colour: string][]): HTMLElement {
  return h("p", { className: "entries" }, ...entries.map(([label, colour]) =>
    h("span", {}, h("i", { className: "box", style: `background:${colour}` }), label)));
}

/** Room for the longest of some labels, in pixels. */
export const roomFor = (labels: string[]) => 20 + 7.5 * Math.max(2, ...labels.map(({ length }) => length));

/** Calls `chosen` with the datum under the pointer when a chart that has a tip is clicked. */
export function onChoice<T>(figure: Element, chosen: (datum: T) => void): Element {
  figure.addEventListener("pointerdown", () => {
    const { value } = figure as Element & { value?: T | null };
    if (value) chosen(value);
  }, { capture: true });
  return figure;
}

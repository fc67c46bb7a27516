// Loads get darker as they rise and marks differ in lightness and size, so no meaning rests on hue alone.
// The hues of marks and series are Okabe and Ito's, chosen for colour-blind readers.
import type { ViolationKind } from "./data";

export const ink = "#16283c";
export const sea = "#e2e6e8";
export const trackColour = "#1f5fae";
export const blue = "#0072b2";
export const orange = "#e69f00";
export const vermilion = "#d55e00";
export const series = [blue, orange, "#009e73", "#cc79a7", "#56b4e9", vermilion, "#000000", "#8c8c8c"];

const overloaded = { upTo: Infinity, colour: "#ef8f45", label: "over" };

export const loadClasses = [
  { upTo: 0.25, colour: "#f1f7fc", label: "0–25" },
  { upTo: 0.5, colour: "#d8e9f6", label: "25–50" },
  { upTo: 0.7, colour: "#b9d8ee", label: "50–70" },
  { upTo: 0.85, colour: "#9cc7e7", label: "70–85" },
  { upTo: 1, colour: "#7fb5df", label: "85–100" },
  overloaded,
];

export const loadColour = (share: number) => (loadClasses.find(({ upTo }) => share <= upTo) ?? overloaded).colour;

export interface Mark {
  fill: string;
  stroke: string;
  radius: number;
}

export const conflictMark: Mark = { fill: "#7b3294", stroke: "#ffffff", radius: 3 };

export const vertexMark: Mark = { fill: "#009e73", stroke: "#ffffff", radius: 4 };
export const zoneMark: Mark = { fill: "#7b329440", stroke: "#7b329480", radius: 6 };

export const violationMarks: Record<ViolationKind, Mark> = {
  reentry: { fill: vermilion, stroke: "#000000", radius: 4.5 },
  shortVisit: { fill: "#f0e442", stroke: "#000000", radius: 3.5 },
  skirt: { fill: "#000000", stroke: "#ffffff", radius: 3.5 },
  pointNearBorder: { fill: "#ffffff", stroke: "#7b3294", radius: 2.5 },
};

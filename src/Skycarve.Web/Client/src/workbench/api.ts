// These types mirror the records in ../../../Workbench and ../../../Editing.
import type { Design, Point } from "../data";

export interface Pair {
  first: string;
  second: string;
}

export interface Border {
  a: Point;
  b: Point;
  between: Pair;
}

export interface Handle {
  at: Point;
  kind: "junction" | "slider" | "bend";
}

export interface Storey {
  level: number;
  borders: Border[];
  handles: Handle[];
}

export interface Preview {
  design: Design;
  breaches: string[];
}

export interface SessionState extends Preview {
  revision: number;
  storeys: Storey[];
  locks: Pair[];
  notices: string[];
  canUndo: boolean;
  canRedo: boolean;
  unsaved: boolean;
}

export interface Progress {
  running: boolean;
  done: number;
  cost?: number;
  failure?: string;
}

export interface Reach {
  level: number;
  allLevels: boolean;
}

export type Edit =
  | ({ kind: "move"; from: Point; to: Point } & Reach)
  | ({ kind: "addBend"; a: Point; b: Point; to: Point } & Reach)
  | ({ kind: "removeBend"; at: Point } & Reach)
  | { kind: "moveLevel"; sector: string; from: number; to: number }
  | { kind: "rename"; sector: string; name: string }
  | { kind: "splitByLine"; sector: string; a: Point; b: Point }
  | { kind: "splitAtLevel"; sector: string; level: number }
  | { kind: "merge"; sector: string; other: string };

export const samePair = (one: Pair, other: Pair) => one.first === other.first && one.second === other.second;
export const borders = (sector: string | undefined, { first, second }: Pair) => first === sector || second === sector;

/** Asks the server; with a body, to change something. A refusal becomes an error whose message is the reason. */
export async function ask<T>(action: string, body?: object): Promise<T> {
  const request = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${action}`, request).catch(() => {
    throw new Error("The workbench does not answer. Is skycarve serve still running?");
  });
  const answer = (await response.json().catch(() => ({ refused: "The workbench failed to do that." }))) as T & { refused?: string };
  if (answer.refused !== undefined) throw new Error(answer.refused);
  return answer;
}

import { embedded, type Page } from "./data";
import { h } from "./dom";
import { layOut } from "./layout";
import { View } from "./view";
import { ask, type SessionState } from "./workbench/api";
import { Editor } from "./workbench/editor";
import { showHandles } from "./workbench/handles";
import { sectorForm } from "./workbench/sectorForm";
import { breaches, toolbar } from "./workbench/toolbar";

void ask<SessionState>("state").then((state) => {
  const editor = new Editor(new View(embedded<Page>("data")), state);
  editor.view.set({ overlays: { ...editor.view.state.overlays, violations: true } });
  const form = h("div", { id: "tools", className: "screen" });
  const map = layOut(editor.view, toolbar(editor), h("div", {}, form, breaches(editor)));
  sectorForm(editor, map, form);
  showHandles(editor, map);
  editor.resume();
});

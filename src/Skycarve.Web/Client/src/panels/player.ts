import { button, h } from "../dom";
import { clockSpan, counted } from "../format";
import { designsIn, type View } from "../view";

const millisecondsEach = 900;

export function showPeriod(view: View, period: number): void {
  view.set({ period, designs: designsIn(view.page, period), picked: undefined });
}

/** The time slider of a plan. */
export function player(view: View): HTMLElement | undefined {
  const { periods } = view.page;
  if (periods.length === 0) return undefined;
  const last = periods.length - 1;
  const now = h("output", { id: "period" });
  const slider = h("input", { type: "range", min: "0", max: `${last}`, ariaLabel: "Period", oninput: () => showPeriod(view, slider.valueAsNumber) });
  let timer: number | undefined;
  const pause = () => {
    clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  };
  const play = button("Play", () => {
    if (timer !== undefined) return pause();
    if (view.state.period === last) showPeriod(view, 0);
    play.textContent = "Pause";
    timer = setInterval(() => (view.state.period < last ? showPeriod(view, view.state.period + 1) : pause()), millisecondsEach);
  }, "primary");
  view.watch(["period"], () => {
    const [{ window, totals }] = view.state.designs;
    slider.valueAsNumber = view.state.period;
    now.textContent = slider.ariaValueText = `${clockSpan(window)} · ${counted(totals.sectors, "sector")}`;
  });
  return h("div", { className: "bar player screen" }, play, slider, now);
}

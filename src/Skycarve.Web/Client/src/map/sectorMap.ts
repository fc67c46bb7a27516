import L from "leaflet";
import type { Point } from "../data";
import { h } from "../dom";
import { shortened } from "../format";
import { boxAround, centre, contains, squeeze } from "../geometry";
import type { View } from "../view";
import { landLayers } from "./land";
import { shownConflicts, shownViolations, stack, type Layer, type Shape } from "./scene";

export const toLatLng = ([x, y]: Point) => L.latLng(y, x);
export const toPoint = ({ lng, lat }: L.LatLng): Point => [lng, lat];

const reachPixels = 8;

/** The interactive map. */
export class SectorMap {
  readonly leaflet: L.Map;
  readonly layers: Layer[];
  /** Takes the next clicks in place of the usual selection. */
  intercept: ((at: Point) => void) | undefined;
  private readonly bounds: L.LatLngBounds;

  constructor(readonly element: HTMLElement, private readonly view: View) {
    const box = boxAround(view.page.outline.flat());
    this.bounds = L.latLngBounds([box.south, box.west], [box.north, box.east]);
    this.leaflet = L.map(element, {
      crs: plateCarree(centre(box)[1]),
      zoomSnap: 0,
      zoomDelta: 0.5,
      maxZoom: 14,
      attributionControl: false,
      doubleClickZoom: false,
      trackResize: false,
    });
    this.fit();
    this.leaflet.setMinZoom(this.leaflet.getZoom() - 2);
    this.layers = stack(...landLayers(box));
    this.layers.forEach(({ keys, shapes, heavy }, index) => {
      const draw = this.canvas(index);
      if (heavy) view.watchDesign(keys, () => draw(shapes(view)));
      else view.watch(keys, () => draw(shapes(view)));
    });
    this.leaflet.on("click", (event) => this.click(event));
    this.leaflet.on("mousemove", (event) => element.classList.toggle("pointing", this.markerAt(event) !== undefined));
    this.zoomByWheelOnlyWhenFocused();
    view.watch(["picked"], () => {
      if (view.state.picked) this.leaflet.panInside(toLatLng(view.state.picked.at), { padding: [40, 40] });
    });
  }

  fit(): void {
    this.leaflet.invalidateSize().fitBounds(this.bounds, { padding: [22, 22], animate: false });
    // A new zoom leaves Leaflet's canvases between pixels, and so blurred, until the next move ends.
    this.leaflet.fire("moveend");
  }

  /** Each layer has a canvas of its own, so that a moving border does not repaint the traffic. */
  private canvas(order: number): (shapes: Shape[]) => void {
    const pane = `scene${order}`;
    Object.assign(this.leaflet.createPane(pane).style, { zIndex: `${300 + order}`, pointerEvents: "none" });
    const renderer = L.canvas({ pane, padding: 0.3 });
    const group = L.layerGroup().addTo(this.leaflet);
    return (shapes) => {
      group.clearLayers();
      for (const shape of shapes) group.addLayer(toLayer(shape, renderer));
    };
  }

  private click(event: L.LeafletMouseEvent): void {
    const at = toPoint(event.latlng);
    if (this.intercept) return this.intercept(at);
    const picked = this.markerAt(event);
    const sector = this.view.volumes.find(({ rings }) => contains(rings, at))?.name;
    this.view.set(picked ? { picked } : { picked, sector: sector === this.view.state.sector ? undefined : sector });
  }

  private markerAt({ containerPoint }: L.LeafletMouseEvent) {
    return [...shownViolations(this.view), ...shownConflicts(this.view)]
      .map((marker) => ({ marker, away: this.leaflet.latLngToContainerPoint(toLatLng(marker.at)).distanceTo(containerPoint) }))
      .filter(({ away }) => away <= reachPixels)
      .sort((a, b) => a.away - b.away)[0]?.marker;
  }

  /** The map fills the first screen, and would otherwise trap a reader who scrolls down. */
  private zoomByWheelOnlyWhenFocused(): void {
    const wheel = this.leaflet.scrollWheelZoom.disable();
    this.leaflet.on("focus click", () => wheel.enable()).on("blur mouseout", () => wheel.disable());
  }
}

/** Borders are straight in longitude and latitude, and so here. Unlike Mercator's, this map also reaches the poles. */
function plateCarree(trueLatitude: number): L.CRS {
  const scale = 1 / 360;
  return L.Util.extend({}, L.CRS.Earth, {
    projection: L.Projection.LonLat,
    transformation: new L.Transformation(scale * squeeze(trueLatitude), 0.5, -scale, 0.5),
    wrapLng: undefined,
    infinite: true,
  });
}

function words(at: Point, className: string, zIndexOffset: number, html: HTMLElement): L.Layer {
  const icon = L.divIcon({ html, className, iconSize: [0, 0] });
  return L.marker(toLatLng(at), { icon, interactive: false, keyboard: false, zIndexOffset });
}

function toLayer(shape: Shape, renderer: L.Renderer): L.Layer {
  if (shape.kind === "label") return words(shape.at, "sector-label", -10000, h("div", {}, h("b", {}, shortened(shape.name, 32)), shape.detail));
  if (shape.kind === "place") return words(shape.at, "place", -20000, h("div", {}, shape.name));
  const { stroke, width, fill, opacity = 1 } = shape.style;
  const options = {
    renderer, interactive: false, opacity, fillOpacity: opacity,
    stroke: stroke !== undefined, color: stroke, weight: width ?? 0, fill: fill !== undefined, fillColor: fill,
  };
  if (shape.kind === "dot") return L.circleMarker(toLatLng(shape.at), { ...options, radius: shape.radius });
  const lines = shape.lines.map((points) => points.map(toLatLng));
  return shape.kind === "area" ? L.polygon(lines, { ...options, smoothFactor: 0.3 }) : L.polyline(lines, options);
}

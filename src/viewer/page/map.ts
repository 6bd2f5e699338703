import type { Geometry } from "geojson";
import {
  type GeoJSONSource,
  Map as MapLibre,
  type PaddingOptions,
  type RasterTileSource,
  ScaleControl,
} from "maplibre-gl";
import type { Bounds, Label, Position } from "../../map/positions.js";
import { MAX_ZOOM } from "../api.js";
import { type Camera, tidy } from "./address.js";
import { byId } from "./dom.js";
import { cellTiles, mapStyle } from "./map-style.js";
import { tell } from "./messages.js";
import { ask, failureOf, Unreachable } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

const MARGIN = 32;

/** The map, kept in step with the view. Sets `data-painted` on the body once the cells are first on screen. */
export class CellMap {
  readonly gl: MapLibre;
  private readonly styled: Promise<unknown>;
  private camera?: Camera;
  private tiles: string;

  constructor(private readonly store: Store) {
    const { camera } = store.view;
    this.camera = camera;
    this.tiles = cellTiles(store.theme);
    this.gl = new MapLibre({
      container: "map",
      style: mapStyle(store.theme, store.about.hasTowns),
      ...(camera
        ? { center: camera.centre, zoom: camera.zoom }
        : { bounds: store.about.bounds, fitBoundsOptions: { padding: this.padding(), maxZoom: 13 } }),
      minZoom: 3,
      maxZoom: MAX_ZOOM,
      maxPitch: 0,
      dragRotate: false,
      renderWorldCopies: false,
      attributionControl: { compact: false },
      fadeDuration: 0,
    });
    this.gl.keyboard.disableRotation();
    this.gl.touchZoomRotate.disableRotation();
    byId("zoom-in").onclick = () => this.gl.zoomIn();
    byId("zoom-out").onclick = () => this.gl.zoomOut();
    byId("whole-map").onclick = () => {
      store.set({ cell: undefined, place: undefined });
      this.fit(store.about.bounds);
    };
    this.gl.addControl(new ScaleControl(), "bottom-left");
    this.styled = this.gl.once("style.load") as Promise<unknown>;
    this.styled.then(() => this.followView());
    this.gl.once("idle", () => {
      document.body.dataset.painted = "";
      return this.showLabels();
    });
    let stood = this.position();
    this.gl.on("moveend", () => {
      // A change of size ends like a move.
      if (stood === this.position() && !store.view.camera) return;
      stood = this.position();
      this.camera = { centre: this.centre(), zoom: this.gl.getZoom() };
      store.set({ camera: this.camera });
    });
    this.gl.on("error", (event) => this.explain(event));
  }

  centre(): Position {
    return tidy(this.gl.getCenter().toArray());
  }

  /** The zoom of the cell tiles on screen. */
  tileZoom(): number {
    return Math.round(this.gl.getZoom());
  }

  async draw(source: "catchments" | "chosen" | "draft", geometries: Geometry[]): Promise<void> {
    await this.styled;
    const features = geometries.map((geometry) => ({ type: "Feature" as const, geometry, properties: {} }));
    this.gl.getSource<GeoJSONSource>(source)?.setData({ type: "FeatureCollection", features });
  }

  fit(bounds: Bounds, maxZoom = 13): void {
    this.gl.fitBounds(bounds, { padding: this.padding(), maxZoom, duration: 600 });
  }

  /** Pans if a panel has just opened over a point. */
  uncover(at: Position): void {
    const { x, y } = this.gl.project(at);
    const { clientWidth, clientHeight } = this.gl.getContainer();
    const { right, bottom } = this.padding();
    const by: Position = [Math.max(0, x - clientWidth + right), Math.max(0, y - clientHeight + bottom)];
    if (x <= clientWidth && y <= clientHeight && by.some(Boolean) && !this.gl.isMoving()) this.gl.panBy(by);
  }

  /** Waits until every tile is drawn. */
  async drawn(): Promise<void> {
    await this.styled;
    const idle = this.gl.once("idle");
    this.gl.triggerRepaint();
    await idle;
  }

  private position(): string {
    return String([this.centre(), this.gl.getZoom()]);
  }

  /** Keeps clear of the panels that float over the map, unless they leave too little. */
  private padding(): Required<PaddingOptions> {
    const map = byId("map").getBoundingClientRect();
    const right = Math.min(map.right - byId("stack").getBoundingClientRect().right + MARGIN, 0.65 * map.width);
    const table = byId("catchments");
    const covered = table.hidden || !byId("stack").contains(table) ? 0 : map.bottom - table.getBoundingClientRect().top;
    return { top: MARGIN, left: MARGIN + 16, right, bottom: Math.min(MARGIN + covered, 0.7 * map.height) };
  }

  private followView(): void {
    const { gl, store } = this;
    store.watch(THEME_KEYS, () => {
      const tiles = cellTiles(store.theme);
      if (tiles === this.tiles) return undefined;
      this.tiles = tiles;
      gl.getSource<RasterTileSource>("cells")?.setTiles([tiles]);
      return this.drawn();
    });
    store.watch(["baseMap"], ({ baseMap }) => {
      gl.setLayoutProperty("gsi", "visibility", baseMap ? "visible" : "none");
      gl.setLayoutProperty("labels", "visibility", baseMap ? "none" : "visible");
      gl.setPaintProperty("cells", "raster-opacity", baseMap ? 0.65 : 1);
    });
    store.watch(["camera"], ({ camera, place }) => {
      if (camera === this.camera) return;
      this.camera = camera;
      if (camera) gl.jumpTo({ center: camera.centre, zoom: camera.zoom });
      // The panels that close with the same change make room first.
      else if (!place) queueMicrotask(() => this.fit(store.about.bounds));
    });
    store.watch(["language"], () => {
      gl.getCanvas().ariaLabel = store.say("map.map");
    });
  }

  private async showLabels(): Promise<void> {
    const features = (await ask<Label[]>("labels")).map(({ at, ...properties }) => ({
      type: "Feature" as const,
      geometry: { type: "Point" as const, coordinates: at },
      properties,
    }));
    this.gl.getSource<GeoJSONSource>("labels")?.setData({ type: "FeatureCollection", features });
  }

  /** A tile that fails is told like any request that does. */
  private async explain({
    error,
    sourceId,
  }: {
    error: { status?: number; body?: Blob } | Error;
    sourceId?: string;
  }): Promise<void> {
    if (sourceId === "gsi") tell(this.store.say("map.baseMapFailed"));
    else if (!("status" in error)) console.error(error);
    else throw error.status && error.body ? await failureOf(error.status, error.body) : new Unreachable();
  }
}

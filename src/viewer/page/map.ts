import type { Geometry } from "geojson";
import {
  type GeoJSONSource,
  Map as MapLibre,
  NavigationControl,
  type PaddingOptions,
  type RasterTileSource,
  ScaleControl,
} from "maplibre-gl";
import { type Bounds, type Label, MAX_ZOOM, type Position } from "../api.js";
import { type Camera, tidy } from "./address.js";
import { byId } from "./dom.js";
import { cellTiles, mapStyle } from "./map-style.js";
import { tell } from "./messages.js";
import { ask } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

const MARGIN = 32;

/** The map, kept in step with the view. Sets `data-painted` on the body once the cells are first on screen. */
export class CellMap {
  readonly gl: MapLibre;
  private readonly styled: Promise<unknown>;
  private camera?: Camera;
  private tiles: string;
  /** A move that waits for the table of catchments, whose height decides how much of the map is left. */
  afterTable?: () => void;

  constructor(private readonly store: Store) {
    const { camera } = store.view;
    this.camera = camera;
    this.tiles = cellTiles(store.theme);
    this.gl = new MapLibre({
      container: "map",
      style: mapStyle(store.theme),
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
    this.gl.addControl(new NavigationControl({ showCompass: false }), "top-left");
    this.gl.addControl(new ScaleControl(), "bottom-left");
    this.styled = this.gl.once("style.load") as Promise<unknown>;
    this.styled.then(() => this.followView());
    this.gl.once("idle", () => {
      document.body.dataset.painted = "";
      return this.showLabels();
    });
    this.gl.on("moveend", () => {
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

  /** Keeps clear of the panels, unless they leave too little. */
  private padding(): Required<PaddingOptions> {
    const map = byId("map").getBoundingClientRect();
    const right = Math.min(map.right - byId("stack").getBoundingClientRect().right + MARGIN, map.width / 2);
    const table = byId("catchments");
    const bottom = Math.min(
      MARGIN + (table.hidden ? 0 : map.bottom - table.getBoundingClientRect().top),
      0.7 * map.height,
    );
    return { top: MARGIN, left: MARGIN, right, bottom };
  }

  private followView(): void {
    const { gl, store } = this;
    store.watch(THEME_KEYS, () => {
      const tiles = cellTiles(store.theme);
      if (tiles !== this.tiles) gl.getSource<RasterTileSource>("cells")?.setTiles([tiles]);
      this.tiles = tiles;
    });
    store.watch(["baseMap"], ({ baseMap }) => {
      gl.setLayoutProperty("gsi", "visibility", baseMap ? "visible" : "none");
      gl.setLayoutProperty("labels", "visibility", baseMap ? "none" : "visible");
      gl.setPaintProperty("cells", "raster-opacity", baseMap ? 0.65 : 1);
    });
    store.watch(["camera"], ({ camera }) => {
      if (camera && camera !== this.camera) gl.jumpTo({ center: camera.centre, zoom: camera.zoom });
    });
    store.watch(["language"], () => {
      const { map, zoomIn, zoomOut } = store.words;
      gl.getCanvas().ariaLabel = map;
      for (const [name, title] of Object.entries({ in: zoomIn, out: zoomOut })) {
        Object.assign(document.querySelector(`.maplibregl-ctrl-zoom-${name}`) ?? {}, { title, ariaLabel: title });
      }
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

  private async explain({
    error,
    sourceId,
  }: {
    error: { status?: number; body?: Blob } | Error;
    sourceId?: string;
  }): Promise<void> {
    const { baseMapFailed, noServer } = this.store.words;
    if (sourceId === "gsi") tell(baseMapFailed);
    else if (!("status" in error)) console.error(error);
    else tell(error.status && error.body ? JSON.parse(await error.body.text()).error : noServer);
  }
}

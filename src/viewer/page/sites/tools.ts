/** What a click on the map, or Enter on its centre, does: choose a cell, drop a pin, or add a corner. */

import type { Position } from "../../../map/positions.js";
import { type CatchmentView, VIEWER_LIMITS } from "../../api.js";
import { tidy } from "../address.js";
import { byId, isComposing } from "../dom.js";
import type { CellMap } from "../map.js";
import { tell } from "../messages.js";
import { ask, Refused } from "../requests.js";
import type { Store } from "../store.js";
import { addPins, freshName, hasRoomFor } from "./edits.js";

type Tool = "pin" | "draw" | undefined;
const NEAR_PIXELS = 9;

export class Tools {
  private tool: Tool;
  private corners: Position[] = [];

  constructor(
    private readonly store: Store,
    private readonly map: CellMap,
  ) {
    for (const tool of ["pin", "draw"] as const)
      byId(tool).onclick = () => this.take(this.tool === tool ? undefined : tool);
    byId("finish").onclick = () => this.finish();
    byId("cancel").onclick = () => this.take(undefined);
    map.gl.on("click", ({ lngLat, originalEvent }) => {
      if (originalEvent.target === map.gl.getCanvas()) this.pick(tidy(lngLat.toArray()));
    });
    map.gl.on("mousemove", ({ lngLat }) => this.corners.length > 0 && this.drawDraft([lngLat.toArray()]));
    map.gl.getCanvas().addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.pick(map.centre());
      if (key === "Backspace" && this.tool === "draw") this.setCorners(this.corners.slice(0, -1));
    });
    addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || isComposing(event)) return;
      if (this.tool) this.take(undefined);
      else store.set({ cell: undefined, place: undefined });
    });
    store.watch(["language"], () => this.show());
  }

  private take(tool: Tool): void {
    this.tool = tool;
    this.map.gl.doubleClickZoom[tool ? "disable" : "enable"]();
    this.map.gl.getCanvas().focus();
    this.setCorners([]);
    tell();
  }

  private show(): void {
    const { say } = this.store;
    for (const tool of ["pin", "draw"]) byId(tool).ariaPressed = String(tool === this.tool);
    byId("map").classList.toggle("placing", this.tool !== undefined);
    byId("hint").hidden = !this.tool;
    byId("hint-text").textContent = say(this.tool === "pin" ? "map.pinHint" : "map.drawHint");
    byId("cancel").textContent = say(this.tool === "pin" ? "map.done" : "map.cancel");
    byId("finish").hidden = this.tool !== "draw";
    byId<HTMLButtonElement>("finish").disabled = this.corners.length < 3;
  }

  private pick(at: Position): void {
    const { store, map } = this;
    const { about } = store;
    if (this.tool === "draw") this.addCorner(at);
    else if (this.tool === "pin") this.addPin(at);
    else if (about.squareMetres[map.tileZoom()] === about.metres) store.set({ cell: at, place: undefined });
    // A square of many cells has no panel, so go down to where they are drawn.
    else map.gl.easeTo({ center: at, zoom: about.squareMetres.indexOf(about.metres) + 1 });
  }

  /** A double click drops one pin, not two. */
  private async addPin(at: Position): Promise<void> {
    const { store, map } = this;
    if (store.view.pins.some((pin) => this.isNear(pin.at, at))) return;
    addPins(store, [{ name: freshName(store, "map.pinName"), at }]);
    await store.settled();
    map.uncover(at);
  }

  private isNear(one: Position | undefined, other: Position): boolean {
    return one !== undefined && this.map.gl.project(one).dist(this.map.gl.project(other)) < NEAR_PIXELS;
  }

  /** The first corner again closes the polygon, as does the last again, which is what a double click gives. */
  private addCorner(at: Position): void {
    const { corners } = this;
    if (this.isNear(corners[0], at) || this.isNear(corners.at(-1), at)) this.finish();
    else if (corners.length < VIEWER_LIMITS.corners) this.setCorners([...corners, at]);
  }

  private setCorners(corners: Position[]): void {
    this.corners = corners;
    this.drawDraft([]);
    this.show();
  }

  private drawDraft(pointer: Position[]): void {
    const coordinates = [...this.corners, ...pointer];
    const type = coordinates.length > 1 ? "LineString" : "MultiPoint";
    this.map.draw("draft", [{ type, coordinates }]);
  }

  /** The server judges the polygon first, so one that it refuses can still be drawn on. */
  private async finish(): Promise<void> {
    const { store, corners } = this;
    if (corners.length < 3 || !hasRoomFor(store, 1)) return;
    const area = { name: freshName(store, "map.areaName"), corners };
    let counted: CatchmentView[];
    try {
      counted = await ask(
        "catchments",
        {},
        { body: JSON.stringify({ pins: [], areas: [area], radii: store.view.radii }) },
      );
    } catch (error) {
      if (error instanceof Refused) return tell([store.say("map.badArea"), error.message]);
      throw error;
    }
    if (corners !== this.corners) return;
    this.take(undefined);
    store.set({ areas: [...store.view.areas, area] });
    if (counted[0]?.mended) tell(store.say("map.mended"));
  }
}

import "maplibre-gl/dist/maplibre-gl.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/panels.css";
import { prewarm, setWorkerUrl } from "maplibre-gl";
import type { About } from "../api.js";
import { setUpCellPanel } from "./cell-panel.js";
import { setUpComparison } from "./comparison.js";
import { setUpControls } from "./controls.js";
import { setUpLegend } from "./legend.js";
import { CellMap } from "./map.js";
import { setUpMessages, tell } from "./messages.js";
import { ask } from "./requests.js";
import { setUpSearch } from "./search.js";
import { setUpSites } from "./sites.js";
import { Store } from "./store.js";
import { setUpTimeline } from "./timeline.js";
import { setUpTip } from "./tip.js";
import { Tools } from "./tools.js";

function openMap(store: Store): CellMap {
  try {
    return new CellMap(store);
  } catch (error) {
    tell(store.words.noWebGl);
    throw error;
  }
}

async function start(): Promise<void> {
  setWorkerUrl("worker.js");
  // The worker loads while the page waits for the server and for WebGL.
  prewarm();
  const store = new Store(await ask<About>("about"));
  setUpMessages(() => store.words);
  setUpControls(store);
  setUpTimeline(store);
  document.body.classList.add("ready");
  const map = openMap(store);
  setUpLegend(store, map);
  setUpTip(store, map);
  setUpSearch(store, map);
  setUpCellPanel(store, map);
  setUpSites(store, map);
  setUpComparison(store, map);
  new Tools(store, map);
}

start();

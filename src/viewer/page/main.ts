import "maplibre-gl/dist/maplibre-gl.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/map.css";
import "./styles/panel.css";
import "./styles/sites.css";
import "./styles/narrow.css";
import "./styles/print.css";
import { prewarm, setWorkerUrl } from "maplibre-gl";
import { mapSpeaker } from "../../map/words.js";
import type { About } from "../api.js";
import { setUpControls } from "./controls.js";
import { setUpLayout } from "./layout.js";
import { LegendBox } from "./legend.js";
import { CellMap } from "./map.js";
import { explainFailures, followEdition, tell } from "./messages.js";
import { setUpPanel } from "./panel.js";
import { ask, standing } from "./requests.js";
import { setUpSaving } from "./saving.js";
import { setUpSearch } from "./search.js";
import { setUpCard } from "./sites/card.js";
import { Edits } from "./sites/edits.js";
import { setUpLoading } from "./sites/loading.js";
import { setUpPins } from "./sites/pins.js";
import { Tools } from "./sites/tools.js";
import { Store } from "./store.js";
import { setUpTimeline } from "./timeline.js";
import { setUpTip } from "./tip.js";

function openMap(store: Store): CellMap {
  try {
    return new CellMap(store);
  } catch (error) {
    tell(store.say("map.noWebGl"));
    throw error;
  }
}

async function start(): Promise<void> {
  setWorkerUrl("worker.js");
  // The worker loads while the page waits for the server and for WebGL.
  prewarm();
  standing.lang = navigator.language.slice(0, 2);
  explainFailures(() => mapSpeaker(standing.lang === "ja" ? "ja" : "en")("map.noServer"));
  const store = new Store(await ask<About>("about"));
  store.watch(["language"], ({ language }) => Object.assign(standing, { lang: language }));
  setUpLayout();
  setUpControls(store);
  setUpTimeline(store);
  document.body.classList.add("ready");
  standing.edition = store.about.edition;
  const map = openMap(store);
  setUpSaving(store, map, new LegendBox(store, map));
  setUpTip(store, map);
  setUpSearch(store, map);
  setUpPanel(store, map);
  const edits = new Edits(store);
  setUpPins(store, map, edits);
  setUpLoading(store, map);
  setUpCard(store, map, edits);
  new Tools(store, map);
  followEdition(store);
}

start();

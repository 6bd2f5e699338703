import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../scripts/bench/chromium.js";
import { type Viewer, view } from "../../src/jobs/view.js";
import { indexedPng } from "../../src/write/png.js";

export const PATIENCE = { timeout: 90_000 };
/** Small, since Chromium draws the map in software here. */
const WINDOW = { width: 960, height: 560 };
export const whole = (value) => Math.round(Number(value)).toLocaleString("en");
export const at = ({ lat, lon }, zoom = 13) => `map=${zoom}/${lat},${lon}`;

/** The one page that a test file's tests share, and what they saw it do. */
export let page: Page;
export let viewer: Viewer;
export const errors = [];
export const outsideRequests = [];
/** How the stand-in for the base map answers. */
export const standIn = { status: 200 };

/** Opens the result that `prepare` gives, for the tests of the suite around the call. */
export function useMap(prepare) {
  let browser: Browser;
  beforeAll(async () => {
    const result = await prepare();
    [viewer, browser] = await Promise.all([view({ result, port: 0 }), launchChromium()]);
    const context = await browser.newContext({ viewport: WINDOW, locale: "en-GB", reducedMotion: "reduce" });
    context.setDefaultTimeout(PATIENCE.timeout);
    // Whatever is not for the viewer is noted and answered here, so it never reaches the network.
    await context.route(
      (url) => !url.href.startsWith(viewer.url),
      (route) => {
        outsideRequests.push(route.request().url());
        const body = indexedPng(Uint8Array.of(1), 1, ["#000000"]);
        return route.fulfill({
          ...standIn,
          body,
          contentType: "image/png",
          headers: { "Access-Control-Allow-Origin": "*" },
        });
      },
    );
    page = await context.newPage();
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(viewer.url);
    await page.waitForSelector("body[data-painted]");
  });
  afterAll(() => Promise.all([browser?.close(), viewer?.close()]));
  afterEach(async () => {
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.setViewportSize(WINDOW);
    expect({ errors: errors.splice(0), outsideRequests: outsideRequests.splice(0) }).toEqual({
      errors: [],
      outsideRequests: [],
    });
  });
}

/** The page follows its address, so the tests need not load it again. */
export const go = (address) =>
  page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    `${address}&test`,
  );
export const eventually = (read) => expect.poll(read, PATIENCE);
export const textOf = (selector) => eventually(() => page.locator(selector).allTextContents());
/** Asks the page itself, since `page.url()` hears of a change a moment late. */
export const address = async () => new URLSearchParams(await page.evaluate(() => location.hash.slice(1)));
export const button = (name) => page.getByRole("button", { name, exact: true });

export async function search(text) {
  await page.locator("#query").fill(text);
  await page.keyboard.press("Enter");
}

export async function downloadOf(name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Types into the focused field as an input method does. Its keys reach the page while it composes. */
export async function inputMethod() {
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length }),
    press: (key) => session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, windowsVirtualKeyCode: 229 }),
    commit: (text) => session.send("Input.insertText", { text }),
  };
}

export async function mapPoint(right = 0, down = 0) {
  const { x, y, width, height } = await page.locator("#map").boundingBox();
  return [x + width / 2 + right, y + height / 2 + down];
}

/** How many pixels of a PNG have each colour. */
export const coloursOf = (png) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const pixels = new DataView(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
    const counts = new Map();
    for (let start = 0; start < pixels.byteLength; start += 4) {
      const colour = pixels.getUint32(start) >>> 8;
      counts.set(colour, (counts.get(colour) ?? 0) + 1);
    }
    return Object.fromEntries(
      [...counts].map(([colour, count]) => [`#${colour.toString(16).padStart(6, "0")}`, count]),
    );
  }, png.toString("base64"));

/** The colours on screen in a square around the middle of the map. */
export async function middleColours(side = 60) {
  const [x, y] = await mapPoint(-side / 2, -side / 2);
  return coloursOf(await page.screenshot({ clip: { x, y, width: side, height: side } }));
}

/** The commonest of them, since a name or a border may cross the middle. */
export async function middleColour() {
  return Object.entries(await middleColours()).sort((one, other) => other[1] - one[1])[0][0];
}

/** A promise that the test settles, to hold an answer back. */
export function held() {
  let resolve = () => {};
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

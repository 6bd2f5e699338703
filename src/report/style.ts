import { STYLE as CHARTS } from "../write/indicators/style.js";

/** A sheet is as wide on a screen as on A4, so what is seen is what prints. A narrow screen gets one column. */
export const STYLE = `${CHARTS}
@page { size: A4; margin: 12mm 12mm 14mm; @bottom-center { content: counter(page); font: 9px sans-serif; color: #55626f; } }
body { max-width: none; padding: 16px 0; background: #e9edf1; overflow-wrap: anywhere;
  font: 12px/1.5 "Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans", "Yu Gothic UI", system-ui, sans-serif; }
.sheet { box-sizing: border-box; display: flex; flex-direction: column; max-width: 780px; min-height: 1100px;
  margin: 0 auto 16px; padding: 40px; background: #fff; box-shadow: 0 1px 4px #1d273326; }
.sheet > div { flex: 1; } a { color: inherit; text-decoration: none; } p { margin: 6px 0; }
footer { display: flex; gap: 24px; justify-content: space-between; margin-top: 10px; padding-top: 4px;
  border-top: 1px solid #dde3ea; font-size: 8.5px; line-height: 1.3; color: #55626f; }
footer > :last-child { flex: none; max-width: 30%; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
header { padding-bottom: 6px; margin-bottom: 10px; border-bottom: 2px solid #1d2733; }
header h1, header h2 { margin: 0; line-height: 1.35; } h1 { font-size: 24px; } header h2 { font-size: 19px; }
h2, h3, figcaption { font-size: 12.5px; font-weight: 700; } h2, h3 { margin: 12px 0 2px; } h3.first { margin: -4px 0 0; }
figcaption { margin-bottom: 3px; } figcaption span, h3 span, div > h2 span { margin-left: 8px; font-size: 10px; font-weight: 400; color: #55626f; }
.summary { font-size: 13.5px; line-height: 1.7; margin: 12px 0; } .note { margin: 3px 0 0; font-size: 10px; line-height: 1.45; }
.cards { gap: 6px; margin: 3px 0 10px; word-break: normal; }
.cards div { padding: 6px 8px; border-radius: 4px; font-size: 10px; line-height: 1.35; } .cards b { font-size: 20px; white-space: nowrap; }
.row { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 16px; margin-top: 12px; }
.beside { grid-template-columns: minmax(0, 372fr) minmax(0, 312fr); margin-top: 0; } .beside h3 { margin-top: 8px; }
.ages-row { margin-top: 8px; grid-template-columns: 186px 186px minmax(0, 1fr); } .ages-row figcaption { font-size: 11px; }
.under { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: start; } .under .key { margin-top: 18px; }
.districts i { display: inline-block; min-width: 2em; font-style: normal; color: #55626f; }
.stack figure { margin-top: 10px; } svg { display: block; } .legend { margin-top: 5px; overflow: visible; }
.pyramid svg text { font-size: 14px; } svg .band { fill: #c8452d; fill-opacity: .2; }
.key { gap: 0 12px; margin: 2px 0 0; font-size: 10px; } .key i { width: 14px; margin-right: 4px; }
.ages { margin: 0; font-size: 10px; font-variant-numeric: tabular-nums; } .ages dt { margin-top: 5px; }
.ages dd { display: flex; margin: 0; height: 20px; line-height: 20px; background: #f3f6f9; }
.ages span { display: flex; justify-content: center; white-space: nowrap; box-shadow: 1px 0 #fff inset; }
.wide .ages { display: grid; grid-template-columns: max-content 1fr; gap: 4px 10px; align-items: center; } .wide dt { margin: 0; }
table { font-size: 11px; line-height: 14px; } th, td { padding: 3.5px 0 3.5px 8px; vertical-align: baseline; }
.tight :is(th, td), .list :is(th, td) { padding-block: 1.5px; } .list small { display: inline; font-size: 9.5px; }
thead th { font-size: 10px; vertical-align: bottom; }
tbody th { white-space: normal; } tbody { break-inside: avoid; } tbody tr:not(:last-child) > * { border-bottom-color: #f0f3f6; }
small { display: block; font-size: 8.5px; line-height: 10px; } .main > * { font-weight: 700; } .main small { font-weight: 400; }
.minor > th:first-child { padding-left: 1em; color: #55626f; } .years td { width: 11.3%; } .list td { width: 1%; padding-left: 12px; }
.change { display: inline-block; width: 62px; padding-right: 2px; background: linear-gradient(var(--bar) 0 0) right / var(--part) no-repeat; }
.loss { --bar: #f8c9b4; } .gain { --bar: #b9d9ea; }
.pin { display: inline-block; box-sizing: border-box; min-width: 1.5em; margin-right: .45em; padding: 0 .2em; border: 1px solid #c8452d;
  border-radius: 1em; font-size: .85em; line-height: 1.25; font-weight: 700; text-align: center; color: #fff; background: #c8452d; }
.pin.candidate { color: #c8452d; background: #fff; } .pin.rival { border-color: #1d2733; border-radius: 0; background: #1d2733; }
.tag { margin-left: .6em; font-size: 10px; font-weight: 400; color: #55626f; white-space: nowrap; }
.narrow-only { display: none; }
.basis { margin-top: 14px; padding: 8px 12px; border-radius: 4px; background: #f3f6f9; font-size: 10.5px; break-inside: avoid; }
.basis h2 { margin: 0; } .basis p { margin: 3px 0; } .basis b { margin-right: .4em; } summary { cursor: pointer; color: #55626f; }
@media screen and (max-width: 700px) { body { padding: 0; } .sheet { min-height: 0; padding: 16px; margin-bottom: 10px; }
  .row { grid-auto-flow: row; grid-template-columns: minmax(0, 1fr); } .pyramid { max-width: 300px; }
  .scroll { background: linear-gradient(#fff 0 0) right / 16px no-repeat local, linear-gradient(to left, #1d273340, #fff0) right / 12px no-repeat; }
  .wide-only { display: none; } .narrow-only { display: block; }
  .cards { grid-auto-flow: row; grid-template-columns: 1fr 1fr; } .cards div, .note, .key, .ages { font-size: 11px; }
  tbody th:first-child { min-width: 9em; } .basis { font-size: 12px; } footer { display: block; } footer > :last-child { display: none; } }
@media print { body { padding: 0; background: none; } details { display: none; } .scroll { overflow: visible; } th:first-child { position: static; }
  .sheet { max-width: none; min-height: 269mm; margin: 0; padding: 0; box-shadow: none; } .sheet + .sheet { break-before: page; }
  footer { break-before: avoid; break-inside: avoid; } }`;

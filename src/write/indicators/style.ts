/** What the page adds to the style of every offline page. */
export const STYLE = `
h1 { margin: 8px 0 4px; } h2 { margin: 44px 0 4px; } h3 { font-size: 15px; margin: 20px 0 4px; }
.lead { margin: 0; color: #55626f; }
.cards { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 12px; margin-top: 24px; word-break: keep-all; }
.cards div { background: #f3f6f9; border-radius: 8px; padding: 12px 16px; font-size: 13px; color: #55626f; }
.cards b { display: block; font-size: 26px; line-height: 1.35; color: #1d2733; font-variant-numeric: tabular-nums; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); gap: 24px 32px; }
figure { break-inside: avoid; } figcaption { color: #1d2733; font-size: 14px; font-weight: 600; overflow-wrap: anywhere;
  margin-bottom: 4px; }
figcaption span { font-weight: 400; color: #55626f; margin-left: 8px; }
svg text { font-size: 11px; fill: #55626f; } svg .strong { font-weight: 600; fill: #1d2733; }
svg path { fill: none; stroke-linejoin: round; } .grid { stroke: #dde3ea; } .ahead { fill: #f3f6f9; }
.peer { stroke: #aab6c2; stroke-opacity: .55; } .other { fill: #8e9cab; fill-opacity: .45; }
.whole { stroke: #1d2733; stroke-width: 1.8; } .thin { stroke-width: 1; }
.own { stroke: #c8452d; stroke-width: 2.4; } .dashed { stroke-dasharray: 5 3; }
.dot { fill: #c8452d; } .hollow { fill: #fff; stroke: #c8452d; stroke-width: 1.4; }
.sex0 { fill: #6ea3cf; } .sex1 { fill: #e8ad68; }
.key { display: flex; flex-wrap: wrap; gap: 2px 20px; margin: 0 0 14px; font-size: 13px; color: #55626f; }
.key i { display: inline-block; width: 18px; height: 3px; margin-right: 6px; vertical-align: middle; }
.scroll { overflow-x: auto; } table { width: 100%; font-size: 14px; } th, td { white-space: nowrap; padding: 4px 10px; }
thead th { font-size: 13px; color: #55626f; font-weight: 600; border-bottom-color: #aab6c2; }
tbody th { font-weight: 400; } th:first-child { position: sticky; left: 0; background: #fff; padding-left: 0; }
.ranks th:first-child { width: 32%; } .ranks th:nth-child(5) { text-align: center; width: 240px; }
.ranks td:nth-child(3) { font-weight: 600; } small { color: #55626f; font-size: 12px; }
.spread { display: block; width: 240px; max-width: none; } .projected { background: #f3f6f9; }
ul.note { padding-left: 20px; overflow-wrap: anywhere; }
@media (max-width: 600px) { body { padding: 16px; } th:first-child { white-space: normal; min-width: 8em; }
  .cards { grid-auto-flow: row; grid-template-columns: 1fr 1fr; } .ranks tr > :nth-child(5) { display: none; }
  th, td { padding: 4px 6px; } }
@media print { * { print-color-adjust: exact; } h2, h3, .key { break-after: avoid; } tr { break-inside: avoid; }
  .charts { grid-template-columns: repeat(3, 1fr); gap: 12px; } table { font-size: 10px; } th, td { padding: 2px 5px; } }`;

import type { IndicatorsSummary } from "../../jobs/indicators.js";
import type { Say } from "../../messages/message.js";
import { labelOf } from "../../municipal/areas.js";
import { grouped } from "../../numbers.js";
import { INDICATORS_OPTIONS } from "../../options/indicators.js";
import { defineCommand } from "../command.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  ...INDICATORS_OPTIONS,
  async run(options, tables, say) {
    const { indicators } = await import("../../jobs/indicators.js");
    const data = await indicators({ ...options, tables });
    return { data, text: describe(data, say) };
  },
});

/** Each indicator's last observed and last projected value. */
function describe({ code, name, areas, indicators, labels, outputs }: IndicatorsSummary, say: Say): string {
  const rows = indicators
    .filter(
      (row, index) => indicators[index + 1]?.indicator !== row.indicator || indicators[index + 1].kind !== row.kind,
    )
    .filter(({ unit, kind }) => unit !== "index" || kind === "projected")
    .map(({ indicator, unit, year, kind, value, rank, of, prefecture }) => {
      const shown = (number: number | null): string =>
        number === null ? "" : grouped(number, unit === "people" ? 0 : 2);
      return [
        say.language === "ja" ? labels[indicator] : indicator,
        say(`municipal.label.${kind}`),
        String(year),
        shown(value),
        say("indicators.rank", { rank, of }),
        shown(prefecture),
      ];
    });
  const heading = [
    say("indicators.label.indicator"),
    say("municipal.label.kind"),
    say("indicators.label.year"),
    say("indicators.label.value"),
    say("indicators.label.rank"),
    say("indicators.label.prefecture"),
  ];
  const parts = [
    say("indicators.summary", { area: labelOf({ code, name }), areas }),
    textTable([heading, ...rows], 2),
    ...wrote(outputs, say),
  ];
  return parts.join("\n\n");
}

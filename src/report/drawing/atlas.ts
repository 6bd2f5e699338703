/** What all the maps of one result share: its outlines, its names, and the scales and words of the map's page. */
import { boxesMeet } from "../../catchment/shapes/overlay.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxOfShape, type Shape } from "../../grid/shape.js";
import { findLabels } from "../../map/labels.js";
import { type LegendWords, legendWords } from "../../map/legend.js";
import { Levels } from "../../map/levels.js";
import { Scales } from "../../map/scales.js";
import { everyoneOf, type Scale, type Theme } from "../../map/theme.js";
import { mapSpeaker } from "../../map/words.js";
import type { Say } from "../../messages/message.js";
import type { StoredResult } from "../../read/stored/open.js";
import { municipalitiesOf } from "../../result/members.js";

/** A name, and where it stands. */
export interface Caption {
  readonly name: string;
  readonly at: readonly number[];
}

export class Atlas {
  readonly levels: Levels;
  readonly hasBoundaries: boolean;
  /** Of the municipalities, with the largest first. */
  readonly captions: readonly Caption[];
  private readonly scales: Scales;
  private readonly outlines: readonly { shape: Shape; box: Box }[];

  constructor(
    readonly result: StoredResult,
    readonly say: Say,
  ) {
    this.levels = new Levels(result);
    this.scales = new Scales(this.levels);
    this.outlines = municipalitiesOf(result.info.zones)
      .map(({ zones }) => result.outline(zones[0]))
      .map((shape) => ({ shape, box: boxOfShape(shape) }));
    this.hasBoundaries = this.outlines.length > 0;
    this.captions = finished(findLabels(result))
      .filter(({ town }) => !town)
      .sort((one, other) => other.people - one.people);
  }

  outlinesIn(view: Box): Shape[] {
    return this.outlines.flatMap(({ shape, box }) => (boxesMeet(view, box) ? [shape] : []));
  }

  /** Of everyone, unless `given` says otherwise. */
  theme(given: Pick<Theme, "measure" | "scenario" | "year"> & Partial<Theme>): Theme {
    return { count: "people", ...everyoneOf(this.result.info.classes), ...given };
  }

  scaleOf(theme: Theme): Scale {
    return this.scales.of(theme);
  }

  wordsOf(theme: Theme): LegendWords {
    const { info, grid, scenarios } = this.result;
    const facts = { ...info, scenarios, metres: 1000 / grid.perKm };
    return legendWords(mapSpeaker(this.say.language), facts, theme, this.scaleOf(theme));
  }
}

function finished<Made>(work: Generator<void, Made>): Made {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

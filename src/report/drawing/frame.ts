/** A rectangle of the world in Web Mercator, as the map's page draws it, and what that makes of shapes. */
import { metresPerDegreeEast } from "../../catchment/circle.js";
import type { Box } from "../../grid/mesh-code.js";
import type { Shape } from "../../grid/shape.js";
import { latitudeOfY, longitudeOfX, xOfLongitude, yOfLatitude } from "../../map/mercator.js";
import { px } from "../../write/indicators/charts.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** About 1.2 km, so that the smallest place still shows the cells around it. */
const LEAST_SPAN = 0.013 / 360;
const FILLED = 0.9;
/** Lines are kept this far beyond the edge, where their strokes may still show. */
const MARGIN = 8;
const LEAST_STEP = 0.8;

export class Frame implements Size {
  readonly width: number;
  readonly height: number;
  /** Pixels across the whole world. */
  readonly scale: number;
  /** All that is in view. */
  readonly box: Box;
  private readonly left: number;
  private readonly top: number;

  /** The closest view that holds `wanted`. */
  constructor(wanted: Box, { width, height }: Size) {
    const [west, east] = [wanted.west, wanted.east].map(xOfLongitude);
    const [north, south] = [wanted.north, wanted.south].map(yOfLatitude);
    this.width = width;
    this.height = height;
    this.scale =
      FILLED * Math.min(width / Math.max(east - west, LEAST_SPAN), height / Math.max(south - north, LEAST_SPAN));
    this.left = (west + east - width / this.scale) / 2;
    this.top = (north + south - height / this.scale) / 2;
    this.box = {
      west: longitudeOfX(this.left),
      east: longitudeOfX(this.left + width / this.scale),
      north: latitudeOfY(this.top),
      south: latitudeOfY(this.top + height / this.scale),
    };
  }

  x(longitude: number): number {
    return px((xOfLongitude(longitude) - this.left) * this.scale);
  }

  y(latitude: number): number {
    return px((yOfLatitude(latitude) - this.top) * this.scale);
  }

  /** At the middle of the frame. */
  get metresPerPixel(): number {
    return (360 * metresPerDegreeEast((this.box.north + this.box.south) / 2)) / this.scale;
  }

  /** SVG path data. */
  pathOf(shape: Shape): string {
    return shape.map(({ points }) => this.lineOf(points, "z")).join("");
  }

  /** Leaves out the points that are too close to tell apart, and those on stretches that are out of view. */
  lineOf(degrees: ArrayLike<number>, end = ""): string {
    const count = degrees.length / 2;
    const pointAt = (at: number): number[] => [this.x(degrees[2 * at]), this.y(degrees[2 * at + 1])];
    const kept = [pointAt(0)];
    let sidesOfAll = this.sidesOf(kept[0]);
    for (let at = 1, next = pointAt(1); at < count; at++) {
      const [last, point] = [kept[kept.length - 1], next];
      next = pointAt((at + 1) % count);
      sidesOfAll &= this.sidesOf(point);
      const isHidden = this.sidesOf(last) & this.sidesOf(point) & this.sidesOf(next);
      const isClose = Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < LEAST_STEP;
      if (at === count - 1 || !(isHidden || isClose)) kept.push(point);
    }
    const steps = kept.slice(1).map(([x, y], at) => `${px(x - kept[at][0])} ${px(y - kept[at][1])}`);
    return sidesOfAll ? "" : `M${kept[0].join(" ")}l${steps.join(" ").replace(/ (?=-)|(?<!\d)0(?=\.)/g, "")}${end}`;
  }

  /** A bit for each edge that a point lies beyond. */
  private sidesOf([x, y]: readonly number[]): number {
    const across = x < -MARGIN ? 1 : x > this.width + MARGIN ? 2 : 0;
    return across | (y < -MARGIN ? 4 : y > this.height + MARGIN ? 8 : 0);
  }
}

// The map's geometry: Mercator's projection, in degrees of longitude, with y growing southward.

import { getJSON } from "../api.js";

const RADIANS = Math.PI / 180;
const LAST_LATITUDE = 85;

/** @param {number[]} position Longitude, then latitude. */
export function project([longitude, latitude]) {
  const within = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, latitude));
  return [longitude, -Math.asinh(Math.tan(within * RADIANS)) / RADIANS];
}

/**
 * A geometry's lines or rings.
 * @param {Geometry} geometry
 */
export function linesOf(geometry) {
  if (geometry.type === "Point") return [[geometry.coordinates]];
  if (geometry.type === "LineString") return [geometry.coordinates];
  return geometry.type === "MultiPolygon" ? geometry.coordinates.flat() : geometry.coordinates;
}

/** @param {number[][][]} lines */
export function pathOf(lines) {
  const point = (/** @type {number[]} */ position) => project(position).map((value) => value.toFixed(3));
  return lines.map((line) => `M${line.map(point).join(" ")}`).join("");
}

/**
 * The smallest box that holds the positions. It may lie across the date line, with `right` beyond 180.
 * @param {number[][]} positions
 */
export function boxOf(positions) {
  const points = positions.map(project);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
  let [left, right] = [xs[0], xs[xs.length - 1]];
  for (let i = 1; i < xs.length; i++) {
    if (xs[i - 1] + 360 - xs[i] < right - left) [left, right] = [xs[i], xs[i - 1] + 360];
  }
  return { left, right, top: ys[0], bottom: ys[ys.length - 1] };
}

/** @type {string | undefined} */
let land;

/**
 * The coastlines as one path. In the file, each point is its steps east and north of the one before.
 * @param {AbortSignal} signal
 */
export async function landPath(signal) {
  if (land) return land;
  /** @type {{steps_per_degree: number, rings: number[][]}} */
  const { steps_per_degree: scale, rings } = await getJSON("console/land.json", signal);
  const lines = rings.map((steps) => {
    let [east, north] = [0, 0];
    return Array.from({ length: steps.length / 2 }, (_, i) => {
      [east, north] = [east + steps[2 * i], north + steps[2 * i + 1]];
      return [east / scale, north / scale];
    });
  });
  land = pathOf(lines);
  return land;
}

// Writes static/land.json from Natural Earth's 1:50m land: run `npm ci && node make-land.js` in this folder.
import { readFileSync, writeFileSync } from "node:fs";
import { feature } from "topojson-client";
import { presimplify, simplify } from "topojson-simplify";

const STEPS_PER_DEGREE = 50;
const SMALLEST_TRIANGLE_SQUARE_DEGREES = 0.006;
const ANTARCTIC_LATITUDE = -60;

const world = JSON.parse(readFileSync("node_modules/world-atlas/land-50m.json", "utf8"));
const simple = simplify(presimplify(world), SMALLEST_TRIANGLE_SQUARE_DEGREES);

/** Gives each point as its steps from the one before, the short way round the world. */
function encode(ring) {
  const turn = 360 * STEPS_PER_DEGREE;
  let [x, y] = [0, 0];
  return ring.flatMap((point) => {
    const [east, north] = point.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
    const steps = [east - x - turn * Math.round((east - x) / turn), north - y];
    [x, y] = [east, north];
    return steps;
  });
}

const rings = feature(simple, simple.objects.land)
  .features.flatMap((land) => land.geometry.coordinates.flat())
  .filter((ring) => ring.length > 3 && ring[0][1] > ANTARCTIC_LATITUDE)
  .map(encode);
const credit = "Made with Natural Earth (public domain), by way of the world-atlas package (ISC, Michael Bostock).";
const licence = readFileSync("node_modules/world-atlas/LICENSE", "utf8");
writeFileSync("static/land.json", `${JSON.stringify({ credit, licence, steps_per_degree: STEPS_PER_DEGREE, rings })}\n`);

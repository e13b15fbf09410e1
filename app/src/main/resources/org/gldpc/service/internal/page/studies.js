// What a job other than a design has found: its curves while it runs, and then its tables.
import { axisOf } from "./channel.js";
import { card, element, scrolled, table } from "./dom.js";
import { drawPlot } from "./plot.js";
import { showCode } from "./results.js";

const rate = (value) => value.toExponential(2);
const interval = ({ blerLow, blerHigh }) => `${rate(blerLow)} to ${rate(blerHigh)}`;
const count = (value) => value.toLocaleString("en");
const percent = (share) => (share === null ? "" : `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`);

/** Draws curves as the server lists them, against Eb/N0 or against the probability. */
export function drawCurves(host, curves) {
  const isSnr = curves.some(({ points }) => points.some((point) => "ebN0Db" in point));
  const { key, label } = axisOf({ channel: isSnr ? "awgn" : "bsc" });
  const series = curves.map(({ name, points }) => ({
    label: name,
    points: points
      .filter((point) => key in point)
      .map((point) => [point[key], point.bler, point.blerLow, point.blerHigh, point.lowerEstimate ? 1 : 0]),
  }));
  drawPlot(host, { title: "Block error rates", xLabel: label, yLabel: "BLER", logarithmic: true, series });
}

function pointTable(result, points, header, cells) {
  const axis = axisOf(result);
  return scrolled(
    table(
      [axis.label, "BLER", "95% interval", ...header],
      points.map((point) => [axis.text(point[axis.key]), rate(point.bler), interval(point), ...cells(point)]),
    ),
  );
}

function showSimulation(host, result) {
  if (result.harq) {
    return showThroughput(host, result);
  }
  for (const { name, points } of result.codes ?? [result]) {
    const cells = (point) => [
      count(point.frameErrors),
      count(point.frames),
      rate(point.ber),
      point.meanIterations.toFixed(1),
    ];
    host.append(
      card(name || "The points", pointTable(result, points, ["errors", "frames", "BER", "iterations"], cells)),
    );
  }
}

function showThroughput(host, result) {
  const plot = element("div");
  host.append(card("The throughput of hybrid ARQ", plot));
  const key = "probability" in result.points[0] ? "probability" : "esN0Db";
  const series = [result, ...result.beside].map(({ name, rv, points }) => ({
    label: `${name}, ${rv.length ? `rv ${rv}` : "carrying on"}`,
    points: points.map((point) => [point[key], point.throughput, point.throughputLow, point.throughputHigh]),
  }));
  drawPlot(plot, { xLabel: key === "esN0Db" ? "Es/N0 (dB)" : key, yLabel: "information bits for each symbol", series });
}

function distanceOf({ distance, proved }) {
  return proved ? `The distance is ${distance}, proved.` : `The lightest word found has weight ${distance}.`;
}

function showDistance(host, result) {
  const rows = result.spectrum.map(({ weight, count: words, proved }) => [
    weight,
    count(words),
    proved ? "all, proved" : "found; there may be more",
  ]);
  host.append(
    card(
      "Light words",
      element("p", { className: "headline" }, distanceOf(result)),
      scrolled(table(["weight", "words", ""], rows)),
      element("p", { className: "hint" }, `One of the lightest has ones at ${result.words[0].join(", ")}.`),
    ),
  );
}

function showFloor(host, result) {
  const cells = (point) => [
    percent(point.floorShare),
    point.lowerEstimate ? `a lower estimate: ${point.caution}` : point.simulated ? "plain simulation" : "",
  ];
  const sets = result.sets.map((set) => [set.size, set.unsatisfied, count(set.count), percent(set.share)]);
  host.append(
    card(
      "The floor",
      pointTable(result, result.points, ["on small sets", ""], cells),
      element("p", {}, distanceOf(result.words)),
    ),
    card(
      "The sets that trap the decoder",
      scrolled(table(["bits", "unsatisfied checks", "found", "share of the errors"], sets)),
    ),
  );
}

const FLOOR_VERDICTS = {
  clear: "No floor was seen below that BLER.",
  floors: "This decoder floors, so do not count on its gain at a lower BLER.",
  unsure: "The frames could not rule out a floor; more minutes give more.",
};

function showTuning(host, result) {
  showCode(host, result, result.comparison);
  host.lastChild.append(element("p", {}, FLOOR_VERDICTS[result.floor?.verdict] ?? ""));
}

export const STUDIES = {
  simulate: { show: showSimulation, keepsCurves: true },
  floor: { show: showFloor, keepsCurves: true },
  distance: { show: showDistance },
  compare: { show: (host, result) => showCode(host, result, result) },
  tune: { show: showTuning },
};

// Load a code, edit its base graph, watch the threshold follow, and keep it.
import { READ_FORMATS, call, get, post } from "./api.js";
import { addChannelFields, axisOf, channelOf, describe, hasSnr } from "./channel.js";
import { byId, clearErrors, element, filled, showError, signed } from "./dom.js";
import * as edits from "./edits.js";
import { drawGraph } from "./graph.js";
import { keepForm, recall, remember, rememberForm } from "./keep.js";
import { drawPlot } from "./plot.js";
import { runOn, updateRunForm } from "./run.js";
import { keepCode, onOpen, refreshShelf } from "./shelf.js";

const DECODER_FIELDS = ["rule", "schedule", "iterations", "alpha", "bits"];
const source = byId("source");
const decoder = byId("decoder");
const keep = byId("keep");
const editor = byId("editor");
const MOST_KEPT_VERSIONS = 30;
// The code as it was loaded and after each edit, and its catalog name if it was loaded by one.
let { versions = [], catalog } = recall("editor") ?? {};
let previous;
let started = false;
let busy = false;
let stale = false;

const TOOLS = {
  "add-row": { label: (row) => `Add a row after ${row}`, edit: edits.withRowAfter, step: 1 },
  "remove-row": { label: (row) => `Remove row ${row}`, edit: edits.withoutRow, can: (code) => code.rows.length > 1 },
  "row-up": {
    label: (row) => `Move row ${row} up`,
    edit: (code, row) => edits.withRowMoved(code, row, -1),
    step: -1,
    can: (_, row) => row > 0,
  },
  "row-down": {
    label: (row) => `Move row ${row} down`,
    edit: (code, row) => edits.withRowMoved(code, row, 1),
    step: 1,
    can: (code, row) => row + 1 < code.rows.length,
  },
  "add-column": { label: (_, column) => `Add a column after ${column}`, edit: edits.withColumnAfter },
  "remove-column": {
    label: (_, column) => `Remove column ${column}`,
    edit: (code, _, column) => edits.withoutColumn(code, column),
    can: (code) => code.columns > 2,
  },
};

const place = () => (editor.place ?? [0, 0]).map((index) => Math.max(0, index));

function showTools() {
  byId("tools").hidden = !editor.querySelector("table");
  for (const [id, { label, can }] of Object.entries(TOOLS)) {
    Object.assign(byId(id), { textContent: label(...place()), disabled: can && !can(versions.at(-1), ...place()) });
  }
}

function edit(next) {
  const code = versions.at(-1);
  const lost = [code.lifting && !next.lifting && "no lifting", code.decoder && "no decoder"].filter(Boolean);
  if (lost.length) {
    byId("assumed").textContent = `The edited graph has ${lost.join(" and ")}; Undo goes back.`;
  }
  versions.push(next);
  show();
}

function summaryOf(code, before) {
  const change = before ? edits.costOf(code) - edits.costOf(before) : 0;
  const cost = `cost ${edits.costOf(code) * (code.lifting ?? 1)}${change ? ` (${change > 0 ? "+" : ""}${change} for each unit of Z)` : ""}`;
  return `${code.name ?? "Protograph"}: ${code.rows.length} rows, ${code.columns} columns, ${edits.edgesIn(code)} edges, ${code.lifting ? `Z = ${code.lifting}, ` : ""}${cost}`;
}

function show() {
  const code = versions.at(-1);
  const recent =
    versions.length > MOST_KEPT_VERSIONS ? { versions: versions.slice(-MOST_KEPT_VERSIONS) } : { versions, catalog };
  if (!remember("editor", recent) && !remember("editor", { versions: [code] })) {
    byId("assumed").textContent = "This code is too large for the browser to hold through a reload. Keep it by name.";
  }
  byId("summary").textContent = summaryOf(code, versions.at(-2));
  byId("undo").disabled = versions.length < 2;
  byId("own-decoder").hidden = !code.decoder;
  decoder.elements.own.checked = Boolean(code.decoder);
  drawGraph(editor, code, edit, showTools);
  showTools();
  updateRunForm();
  refresh();
}

/** What a job or a query on the code in the editor takes. */
function current() {
  return {
    code: versions.at(-1),
    catalog: versions.length === 1 ? catalog : undefined,
    channel: channelOf(decoder),
    decoder: filled(decoder, decoder.elements.own.checked ? [] : DECODER_FIELDS),
  };
}

/** One query at a time; edits made meanwhile are answered by the next. */
async function refresh() {
  stale = true;
  if (busy || versions.length === 0) {
    return;
  }
  busy = true;
  byId("answer").ariaBusy = byId("threshold").ariaBusy = "true";
  while (stale) {
    stale = false;
    await query().catch(showFailure);
  }
  byId("answer").ariaBusy = byId("threshold").ariaBusy = "false";
  busy = false;
}

async function query() {
  clearErrors(decoder);
  const own = decoder.elements.own.checked;
  for (const name of DECODER_FIELDS) {
    decoder.elements[name].disabled = own;
  }
  const body = { code: current().code, ...current().channel, ...current().decoder };
  const axis = axisOf(body);
  const point = hasSnr(body.channel) ? "ebN0" : "probability";
  for (const name of ["ebN0", "probability"]) {
    decoder.elements[name].parentElement.hidden = name !== point;
  }
  const threshold = await post("/api/threshold", body);
  const evolution = await post("/api/evolve", {
    ...body,
    ...(!own && { alpha: threshold.decoder.alpha }),
    [point]: threshold[axis.key],
    ...filled(decoder, [point]),
  });
  const isComparable = previous && describe(previous) === describe(threshold);
  const change = isComparable ? ` (${signed(threshold[axis.key] - previous[axis.key])})` : "";
  previous = threshold;
  byId("threshold").textContent = `Threshold: ${axis.name} ${axis.text(threshold[axis.key])}${axis.unit}${change}`;
  byId("threshold-detail").className = "";
  byId("threshold-detail").textContent =
    (hasSnr(body.channel)
      ? `Es/N0 ${threshold.esN0Db.toFixed(3)} dB, ${threshold.gapDb.toFixed(3)} dB from the Shannon limit of ${describe(body)} at this rate. `
      : `The Shannon limit of ${describe(body)} at this rate is ${axis.text(threshold.shannonProbability)}. `) +
    `There the mean bit error rate of ${threshold.information.length ? "the information" : "all"} columns reaches 1e-6 within ${threshold.decoder.iterations} ${threshold.tuned ? "passes of the code's tuned decoder" : `iterations, with alpha ${threshold.decoder.alpha}`}${threshold.bits ? `, in integers of step ${threshold.bits.llrStep}` : ""}.`;
  const points = evolution.berByIteration.map((ber, i) => [i + 1, ber]);
  drawPlot(byId("convergence"), {
    xLabel: "iteration",
    yLabel: "bit error rate",
    logarithmic: true,
    series: [{ label: `at ${axis.name} ${axis.text(evolution[axis.key])}${axis.unit}`, points }],
  });
}

function showFailure(problem) {
  const blamesField = problem.field && decoder.elements.namedItem(problem.field);
  if (blamesField) {
    showError(decoder, problem);
  }
  byId("threshold").textContent = "No threshold";
  byId("threshold-detail").className = "error";
  byId("threshold-detail").textContent = blamesField ? "Correct the field below." : problem.message;
  drawPlot(byId("convergence"), { series: [] });
}

export function explore(code, notes = "", catalogName = undefined) {
  catalog = catalogName;
  editor.place = undefined;
  keep.elements.name.value = code.name ?? "";
  rememberForm(keep);
  clearErrors(keep);
  byId("assumed").textContent = notes;
  versions = [code];
  previous = undefined;
  show();
}

const base64Of = (file) =>
  new Promise((resolve, reject) => {
    Object.assign(new FileReader(), {
      onload: (event) => resolve(event.target.result.split(",")[1] ?? ""),
      onerror: () => reject(new Error("The file cannot be read.")),
    }).readAsDataURL(file);
  });

async function load() {
  clearErrors(source);
  try {
    const file = source.elements.codeBase64.files[0];
    const content = file ? { codeBase64: await base64Of(file) } : { code: source.elements.code.value };
    const options = filled(source, ["check", "lifting", "from", "variable", "reduce", "length", "member", "rv"]);
    const reply = await call("POST", "/api/export", { ...content, ...options });
    const isNamed = !file && Object.keys(options).length === 1 && /^[\w-]+:[\d,/]+$/.test(content.code.trim());
    explore(await reply.json(), reply.headers.get("Gldpc-Notes") ?? "", isNamed ? content.code.trim() : undefined);
  } catch (problem) {
    byId("more-reading").open ||= /--(variable|reduce|length|member)/.test(problem.message);
    showError(source, problem);
  }
}

source.elements.from.append(...READ_FORMATS.map((format) => element("option", {}, format)));
source.addEventListener("submit", (event) => {
  event.preventDefault();
  load();
});
source.elements.code.addEventListener("input", () => {
  source.elements.codeBase64.value = "";
});
source.elements.codeBase64.addEventListener("change", load);
source.elements.pick.addEventListener("change", ({ target: { value } }) => {
  if (value) {
    source.reset();
    source.elements.pick.value = value;
    source.elements.code.value = value;
    rememberForm(source);
    load();
  }
});
addChannelFields(decoder, decoder.elements.ebN0.parentElement);
keepForm(source);
keepForm(decoder);
keepForm(keep);
runOn(current);
decoder.addEventListener("change", refresh);
decoder.addEventListener("change", updateRunForm);
decoder.addEventListener("submit", (event) => event.preventDefault());
byId("undo").addEventListener("click", () => {
  versions.pop();
  show();
});
for (const [id, tool] of Object.entries(TOOLS)) {
  byId(id).addEventListener("click", () => {
    const [row, column] = place();
    editor.place = [row + (tool.step ?? 0), column];
    edit(tool.edit(versions.at(-1), row, column));
  });
}
keep.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearErrors(keep);
  const { code, catalog: name } = current();
  await keepCode(keep.elements.name.value, name ?? code).catch((problem) => showError(keep, problem));
});
onOpen((kept) => explore(kept.code, "", kept.catalog ?? undefined));

export async function enterExplore() {
  refreshShelf();
  if (started) {
    return;
  }
  started = true;
  if (versions.length > 0) {
    show();
  }
  const entries = await get("/api/catalog").catch(() => []);
  source.elements.pick.append(
    ...entries.map(({ example, description }) => element("option", { value: example, title: description }, example)),
  );
  if (versions.length === 0) {
    await load();
  }
}

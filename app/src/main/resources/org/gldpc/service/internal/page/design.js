// The form that starts a design, with a guess at its time.
import { post } from "./api.js";
import { addChannelFields, channelOf } from "./channel.js";
import { byId, clearErrors, duration, filled, numberOrText, showError } from "./dom.js";
import { keepForm, recall, remember, rememberForm } from "./keep.js";
import { refreshShelf, resolve } from "./shelf.js";

const PAUSE_MILLIS = 400;
const NUMBERS = [
  "n",
  "k",
  "check",
  "bler",
  "floor",
  "errors",
  "maxCost",
  "decoder.bits",
  "decoder.alpha",
  "search.minutes",
  "search.seed",
  "search.islands",
  "base.rows",
  "base.punctured",
];
const LISTS = ["n", "kRange", "decoder.iterations"];
const form = byId("spec");
let start = recall("start");
let timer;
let asked = 0;

const text = (name) => form.elements[name].value.trim();

async function specOf() {
  const lists = LISTS.map((name) => [
    name,
    text(name)
      .split(/[\s,]+/)
      .map(numberOrText),
  ]);
  const values = {
    ...filled(form, [...NUMBERS, ...LISTS]),
    ...Object.fromEntries(lists.filter(([, values]) => values.length > 1)),
    ...channelOf(form),
    ...(text("name") && { name: text("name") }),
    ...(text("baseline") && { baseline: await resolve(text("baseline")) }),
    ...(form.elements["decoder.tuned"].checked && { "decoder.tuned": true }),
    ...(start && { start }),
  };
  const spec = {};
  for (const [name, value] of Object.entries(values)) {
    const [section, key] = name.split(".");
    spec[section] = key ? { ...spec[section], [key]: value } : value;
  }
  return spec;
}

// The spec goes as one line, which the user never saw.
const reason = (problem) => problem.message.replace(/^line 1: /, "");

async function estimate() {
  const own = ++asked;
  const answer = await specOf()
    .then((spec) => post("/api/estimate", spec))
    .then(
      ({ seconds }) => `This takes about ${duration(seconds)} on this server.`,
      (problem) => reason(problem),
    );
  if (own === asked) {
    byId("estimate").textContent = answer;
  }
}

function estimateSoon() {
  clearTimeout(timer);
  timer = setTimeout(estimate, PAUSE_MILLIS);
}

function startFrom(code) {
  start = code;
  remember("start", code ?? null);
  byId("starting").hidden = !code;
  byId("starting-name").textContent = `The search starts from ${code?.name ?? "your graph"}.`;
}

/** Opens the form for a search that improves a lifted code. */
export function designFrom(code, { n, k }) {
  const { decoder: _, ...graph } = code;
  startFrom(graph);
  const check = code.rows.some((row) => row.check === "cw") ? "cw" : "spc";
  for (const [name, value] of Object.entries({ n, k, check, kRange: "", "base.rows": "", "base.punctured": "" })) {
    form.elements[name].value = value;
  }
  rememberForm(form);
  location.hash = "design";
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearErrors(form);
  try {
    location.hash = `job/${(await post("/api/jobs", await specOf())).id}`;
  } catch (problem) {
    showError(form, { field: problem.field, message: reason(problem) });
  }
});

// A tuned design has one decoder.
form.elements["decoder.tuned"].addEventListener("change", ({ target: { checked } }) => {
  const iterations = form.elements["decoder.iterations"];
  iterations.value = checked ? iterations.value.trim().split(/[\s,]+/)[0] : iterations.value;
});
byId("start-anew").addEventListener("click", () => {
  startFrom(undefined);
  estimate();
});
addChannelFields(form, form.elements.baseline.parentElement);
keepForm(form);
startFrom(start);
form.addEventListener("input", estimateSoon);

export function enterDesign() {
  refreshShelf().then(estimate);
}

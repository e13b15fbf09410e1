// Starts a job on the code in the editor, or exports it.
import { FORMATS, call, post, save } from "./api.js";
import { hasSnr } from "./channel.js";
import { designFrom } from "./design.js";
import { byId, clearErrors, element, filled, showError } from "./dom.js";
import { keepForm } from "./keep.js";
import { resolve } from "./shelf.js";

const form = byId("run");
const KINDS = {
  simulate: [
    "Measure the block error rate (BLER). Without an SNR it finds the waterfall itself.",
    "snr",
    "bler",
    "errors",
  ],
  compare: ["Find how much less SNR it needs than another code, at one BLER.", "baseline", "bler", "errors", "tuned"],
  tune: ["Choose the order and the weights of its decoder, at no more work.", "bler", "minutes"],
  floor: [
    "Estimate error rates that simulation cannot reach, and the sets of bits behind them.",
    "snr",
    "bler",
    "minutes",
  ],
  distance: ["Look for its lightest words.", "minutes"],
  improve: ["Start a design from this graph, for the same size."],
  export: ["Download it in another format.", "to"],
};
const USUAL = {
  bler: { simulate: "1e-4", compare: "1e-3", tune: "1e-3", floor: "1e-9" },
  minutes: { tune: "1", floor: "1", distance: "0.5" },
};
let current;

export function updateRunForm() {
  const kind = form.elements.kind.value;
  const [about, ...fields] = KINDS[kind];
  byId("about-run").textContent = about;
  const isLifted = current?.().code?.lifting;
  const shown = ["kind", ...fields, ...(isLifted ? [] : ["lifting"])];
  for (const label of form.querySelectorAll("label")) {
    label.hidden = !shown.includes(label.control.name);
  }
  for (const [name, values] of Object.entries(USUAL)) {
    form.elements[name].placeholder = values[kind] ?? "";
  }
  byId("snr-name").textContent = hasSnr(current?.().channel.channel) ? "Eb/N0 (dB)" : "Probability";
  byId("start").textContent = { improve: "Go on to the design", export: "Download" }[kind] ?? "Start";
}

/** The code for a request: its catalog name if it has one, and lifted if it is a protograph and a size is given. */
async function chosenCode(needsLifting) {
  const { code, catalog } = current();
  const size = filled(form, code.lifting ? [] : ["lifting"]);
  if (!code.lifting && !size.lifting && needsLifting) {
    throw Object.assign(new Error("This is a protograph. Give a size to lift it by, or 1 for a parity-check matrix."), {
      field: "lifting",
    });
  }
  return size.lifting ? post("/api/export", { code, ...size }) : (catalog ?? code);
}

function numbers(kind) {
  const usual = Object.entries(USUAL).flatMap(([name, values]) => (values[kind] ? [[name, Number(values[kind])]] : []));
  const given = KINDS[kind].filter((name) => ["bler", "errors", "minutes"].includes(name));
  return { ...Object.fromEntries(usual), ...filled(form, given) };
}

async function jobBody(kind, code) {
  const { decoder, channel } = current();
  const { bler, ...body } = { kind, ...numbers(kind), ...(kind !== "distance" && { ...decoder, ...channel }) };
  const snr = KINDS[kind].includes("snr") && form.elements.snr.value.trim();
  Object.assign(body, snr ? { [hasSnr(channel.channel) ? "ebN0" : "probability"]: snr } : { bler });
  if (kind !== "compare") {
    return { ...body, code };
  }
  const { n, k } = await post("/api/info", { code });
  const baseline = await resolve(form.elements.baseline.value.trim() || `nr:${n},${k}`);
  return { ...body, codes: [code, baseline], ...(form.elements.tuned.checked && { tuned: true }) };
}

async function run(kind) {
  const code = await chosenCode(kind !== "export");
  if (kind === "export") {
    const to = form.elements.to.value;
    const { rule: _, schedule: __, ...decoder } = ["c", "vectors"].includes(to) ? current().decoder : {};
    byId("run-notes").textContent = await save(await call("POST", "/api/export", { code, to, ...decoder }));
  } else if (kind === "improve") {
    designFrom(await post("/api/export", { code }), await post("/api/info", { code }));
  } else {
    location.hash = `job/${(await post("/api/jobs", await jobBody(kind, code))).id}`;
  }
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearErrors(form);
  byId("run-notes").textContent = "";
  byId("start").ariaBusy = "true";
  await run(form.elements.kind.value).catch(({ field, message }) => {
    showError(form, {
      field: { esN0: "snr", ebN0: "snr", probability: "snr", codes: "baseline" }[field] ?? field,
      message,
    });
  });
  byId("start").ariaBusy = "false";
});
form.elements.to.append(...FORMATS.map((format) => element("option", {}, format)));
// One task's BLER and minutes would be wrong for the next.
form.elements.kind.addEventListener("change", () => {
  for (const name of Object.keys(USUAL)) {
    form.elements[name].value = "";
  }
});
form.addEventListener("change", updateRunForm);

/** The function gives the editor's code, its catalog name if it has one, the decoder and the channel. */
export function runOn(source) {
  current = source;
  keepForm(form);
}

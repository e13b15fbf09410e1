// The address after # picks the view, so a job's page can be bookmarked.
import { enterDesign } from "./design.js";
import { byId } from "./dom.js";
import { enterExplore } from "./explore.js";
import { enterJob } from "./job.js";
import { enterJobs } from "./jobs.js";

const VIEWS = { explore: enterExplore, design: enterDesign, jobs: enterJobs, job: enterJob };
let visit;

function route(event) {
  const [name, id] = location.hash.slice(1).split("/");
  const view = Object.hasOwn(VIEWS, name) ? name : "explore";
  visit?.abort();
  visit = new AbortController();
  for (const other of Object.keys(VIEWS)) {
    byId(other).hidden = other !== view;
  }
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${view === "job" ? "jobs" : view}` ? "page" : null;
  }
  VIEWS[view](visit.signal, id);
  if (event) {
    byId(view).querySelector("h1").focus();
  }
}

addEventListener("hashchange", route);
route();

// The list of recent jobs.

import { getJSON } from "../api.js";
import { button, fill, h, head, wideTable } from "../dom.js";
import { moment, money } from "../format.js";
import { isFinal, pause } from "../job/events.js";
import { statusBadge } from "../job/heading.js";
import { attempt } from "../notes.js";
import { linkTo } from "../route.js";

const PAGE = 10;
const MOST = 200;
const REFRESH_MS = 3000;

/** @param {AbortSignal} signal */
export function recentJobs(signal) {
  const list = h("div");
  const errors = h("div");
  let limit = PAGE;
  let busy = false;

  async function load() {
    /** @type {{jobs: Job[], next_cursor?: string}} */
    const { jobs, next_cursor } = await getJSON(`v1/jobs?limit=${limit}`, signal);
    busy = !jobs.every(isFinal);
    const older = () => {
      limit = Math.min(limit * 3, MOST);
      attempt(errors, load);
    };
    const table = wideTable(
      "Recent jobs",
      head(["Job", "Sent", "Status", "Best plan", "Cost"], 4),
      h("tbody", {}, jobs.map(row)),
    );
    fill(
      list,
      jobs.length ? table : h("p", { class: "muted" }, "None yet."),
      next_cursor && limit < MOST && button("Show older", older, { class: "quiet", id: "older" }),
    );
  }

  attempt(errors, async () => {
    await load();
    while (busy) await pause(REFRESH_MS, signal).then(load);
  });
  return h("section", { class: "card recent" }, h("h2", {}, "Recent jobs"), errors, list);
}

/** @param {Job} job */
function row(job) {
  const [best] = job.alternatives;
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, h("a", { href: linkTo({ job: job.id }), id: job.id }, job.metadata.name ?? job.id)),
    h("td", { class: "nowrap" }, moment(job.created_at)),
    h("td", {}, statusBadge(job)),
    h("td", {}, best?.summary ?? job.error?.detail),
    h("td", { class: "number" }, best && money(best.total_cost)),
  );
}

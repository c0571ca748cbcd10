// The chosen schedule, with its disruptions and the button that solves it.

import { submit, validate } from "../api.js";
import { button, field, fill, form, h } from "../dom.js";
import { inputTime } from "../format.js";
import { keepSecret } from "../job/heading.js";
import { attempt, warningBox } from "../notes.js";
import { linkTo } from "../route.js";
import { describe, scenarioOf, sizeOf } from "../scenario.js";
import { disruptionForm } from "./disruption.js";

/** @param {Draft} draft */
export function draftEditor(draft) {
  const { request } = draft;
  const scenario = scenarioOf(request);
  scenario.disruptions ??= [];
  const { disruptions } = scenario;
  const list = h("ul", { class: "disruptions", "aria-live": "polite" });
  const warnings = h("div");
  const errors = h("div", { id: "draft-errors" });
  const heading = h("h3", { tabindex: -1 }, "What went wrong");

  /** @param {Note[]} found */
  function showWarnings(found) {
    const fresh = found.filter((note) => !draft.warnings.some((known) => known.detail.includes(note.detail)));
    fill(warnings, warningBox([...draft.warnings, ...fresh], request));
  }

  const check = () => attempt(errors, async () => showWarnings(await validate(request)), request);

  function showDisruptions() {
    const items = disruptions.map((disruption, index) => {
      const remove = () => {
        disruptions.splice(index, 1);
        showDisruptions();
        heading.focus();
        check();
      };
      const text = describe(disruption);
      return h("li", {}, h("span", {}, text), button("Remove", remove, { class: "quiet", "aria-label": `Remove: ${text}` }));
    });
    fill(list, items.length ? items : h("li", { class: "muted" }, "Nothing yet. Add a disruption below."));
  }

  const adder = disruptionForm(request, (disruption, found) => {
    disruptions.push(disruption);
    showDisruptions();
    showWarnings(found);
    list.scrollTop = list.scrollHeight;
  });

  const now = h("input", { type: "datetime-local", required: true, value: inputTime(scenario.window.start) });
  now.addEventListener("change", () => {
    if (now.value) scenario.window.start = `${now.value}:00Z`;
  });
  const limit = h("input", { id: "time-limit", type: "number", min: 0, step: "any", required: true });
  limit.valueAsNumber = request.time_limit_seconds ?? 60;

  async function solve() {
    // A disruption that was typed but not added is meant to count.
    if (!(await adder.addPending())) return;
    request.time_limit_seconds = limit.valueAsNumber;
    const start = async () => {
      const job = await submit({ ...request, metadata: { name: draft.name, ...request.metadata } });
      keepSecret(job);
      location.hash = linkTo({ job: job.id });
    };
    await attempt(errors, start, request);
  }

  showDisruptions();
  showWarnings([]);
  check();
  const go = h("button", { type: "submit", id: "solve", class: "primary" }, "Find plans");
  return h(
    "section",
    { class: "card" },
    h("h2", { tabindex: -1 }, draft.name),
    h("p", { class: "muted", id: "size" }, sizeOf(scenario)),
    warnings,
    heading,
    list,
    adder.element,
    form({ class: "fields solve" }, solve, field("Now (UTC)", now), field("Time limit (s)", limit), go),
    errors,
  );
}

// Every cost and figure of every plan, and how each setting's search did.

import { fill, h, head, wideTable } from "../dom.js";
import { figure, money, words } from "../format.js";
import { costParts, numberCell, planName, plansOf } from "../job/comparison.js";

const ENDINGS = { gap: "Within the gap of its bound", time_limit: "Time limit", stalled: "Found no more", stopped: "Stopped" };

/** @returns {View} */
export function figuresView() {
  const element = h("div", { class: "figures" });
  return { element, show: ({ results, plan }) => fill(element, plansTable(plansOf(results), plan), settingsTable(results)) };
}

/**
 * @param {Alternative[]} plans
 * @param {Alternative} chosen
 */
function plansTable(plans, chosen) {
  /**
   * @param {string} name
   * @param {(plan: Alternative) => number} value
   */
  function row(name, value, write = figure) {
    const cells = plans.map((plan) => numberCell(value(plan) ?? 0, write, plan === chosen ? "chosen" : ""));
    return h("tr", {}, h("th", { scope: "row" }, words(name)), cells);
  }
  const costs = [...costParts(plans), "total"].map((part) => row(part, (plan) => plan.cost[part], money));
  const kpis = Object.keys(plans[0].kpis).map((name) => row(name, (plan) => plan.kpis[name]));
  const work = [row("actions", (plan) => plan.actions), row("violations", (plan) => plan.violations.length)];
  return wideTable(
    "All figures",
    head(["Cost", ...plans.map(planName)], 1),
    h("tbody", { class: "costs" }, costs),
    h("tbody", {}, work, kpis),
  );
}

/** @param {Results} results */
function settingsTable({ settings, alternatives }) {
  const rows = settings.map((setting) => {
    const plan = alternatives.find(({ id }) => id === setting.alternative);
    const amounts = [setting.objective, setting.lower_bound].map((value) => (value === undefined ? "–" : money(value)));
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, setting.name),
      h("td", {}, plan && planName(plan)),
      h("td", {}, setting.stop_reason ? ENDINGS[setting.stop_reason] : words(setting.status)),
      [...amounts, figure(setting.seconds)].map((text) => h("td", { class: "number" }, text)),
    );
  });
  const headings = head(["Setting", "Led to", "Search", "Objective", "Lower bound", "Seconds"], 3);
  const note = "An objective is what a setting minimises, with its penalties and estimates. Plans are ranked by their true cost.";
  return h("div", {}, wideTable("Settings", headings, h("tbody", {}, rows)), h("p", { class: "muted" }, note));
}

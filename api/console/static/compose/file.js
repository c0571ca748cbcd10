// The place to drop a file, and the options that say how to read it.

import { getJSON } from "../api.js";
import { field, fill, form, h } from "../dom.js";
import { words } from "../format.js";
import { attempt } from "../notes.js";
import { draftOf, formatOf, REQUEST } from "./import.js";

/**
 * @param {(draft: Draft | undefined) => void} choose
 * @param {AbortSignal} signal
 */
export function filePicker(choose, signal) {
  /** @type {File} */
  let file;
  /** @type {ImportFormat[]} */
  let formats = [];
  /** @type {(HTMLInputElement | HTMLSelectElement)[]} */
  let inputs = [];
  const errors = h("div", { id: "file-errors" });
  const chosen = h("b", {}, "Drop a file, or choose one");
  const input = h("input", { type: "file", id: "file", class: "unseen" });
  input.addEventListener("change", () => take(input.files));
  const zone = h(
    "label",
    { class: "drop" },
    input,
    chosen,
    h("span", {}, "CSV, Excel, a zip of tables, SSIM, DCSA, or a job's JSON"),
  );
  const format = h("select", { id: "format", onchange: showOptions });
  const fields = h("div", { class: "contents" });
  const again = h("button", { type: "submit", id: "read-again" }, "Read again");
  const optionsForm = form({ class: "fields" }, read, field("Format", format), again, fields);
  const options = h("details", { hidden: true }, h("summary", {}, "How to read the file"), optionsForm);

  function showOptions() {
    const offered = formats.find(({ name }) => name === format.value)?.options ?? [];
    inputs = offered.map(({ name, values }) => {
      const choices = values && ["", ...values].map((value) => h("option", {}, value));
      return choices ? h("select", { name }, choices) : h("input", { name });
    });
    const labels = offered.map(({ name, description }, i) => field(words(name), inputs[i], h("small", {}, description)));
    fill(fields, labels);
  }

  async function read() {
    const query = new URLSearchParams(inputs.filter(({ value }) => value).map(({ name, value }) => [name, value]));
    if (await attempt(errors, async () => choose(await draftOf(file, format.value, query, signal)))) return;
    // The last schedule must not pass for the one that was refused.
    choose(undefined);
    const named = inputs.find(({ name }) => new RegExp(`(set|option) ${name}\\b`).test(errors.textContent));
    options.open ||= Boolean(named);
    named?.focus();
  }

  /** @param {FileList | null | undefined} files */
  async function take(files) {
    if (!files?.length) return;
    if (files.length > 1) {
      fill(errors, h("p", { class: "note error", role: "alert" }, "Drop one file. Several tables go into one zip or workbook."));
      return;
    }
    file = files[0];
    input.value = ""; // so that the same file, once mended, can be chosen again
    chosen.textContent = file.name;
    const prepare = async () => {
      ({ formats } = await getJSON("v1/imports", signal));
      fill(format, ...[...formats.map(({ name }) => name), REQUEST].map((name) => h("option", {}, name)));
      format.value = await formatOf(file);
      options.hidden = false;
      showOptions();
    };
    if (await attempt(errors, prepare)) await read();
  }

  // A file that misses the zone would otherwise replace the page.
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    const listener = (/** @type {DragEvent} */ event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.toggle("over", type === "dragover");
      if (type === "drop") take(event.dataTransfer.files);
    };
    addEventListener(type, listener, { signal });
  }
  const template = h("a", { href: "v1/imports/xlsx/template", download: true }, "Excel template");
  const hint = h("p", { class: "muted hint" }, "A table of tail, origin, destination and times is enough. ", template);
  return h("div", {}, zone, hint, errors, options);
}

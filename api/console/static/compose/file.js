// Turns a chosen or dropped file into a draft.

import { ApiError, call, validate } from "../api.js";
import { field, fill, form, h } from "../dom.js";
import { words } from "../format.js";
import { attempt } from "../notes.js";

/** The options of an import, each with an example. The server's errors name the one that a file needs. */
const OPTIONS = {
  time_zone: "local, UTC, Europe/Paris",
  date: "2027-03-01",
  date_order: "dmy, mdy, ymd",
  decimal: "point, comma",
  encoding: "windows-1252",
  repeated_hour: "first, second",
  window_start: "2027-03-01T09:30Z",
  window_end: "2027-03-02T04:00Z",
};

/**
 * @param {(draft: Draft | undefined) => void} choose
 * @param {AbortSignal} signal
 */
export function filePicker(choose, signal) {
  /** @type {File | undefined} */
  let file;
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
  const formats = ["csv", "xlsx", "ssim", "dcsa", "roadef"].map((name) => h("option", {}, name));
  const format = h("select", {}, h("option", { value: "" }, "From the file"), formats);
  const more = h("input", { placeholder: "name=value&name=value" });
  const inputs = Object.entries(OPTIONS).map(([name, placeholder]) => h("input", { name, placeholder }));
  const fields = [field("Format", format), ...inputs.map((one) => field(words(one.name), one)), field("Other options", more)];
  const again = h("button", { type: "submit", disabled: true }, "Read again");
  const options = h("details", {}, h("summary", {}, "How to read the file"), form({ class: "fields" }, read, fields, again));

  async function read() {
    const query = new URLSearchParams(more.value);
    for (const { name, value } of inputs) if (value) query.set(name, value);
    const done = await attempt(errors, async () => file && choose(await draftOf(file, format.value, query, signal)));
    if (done) return;
    // The last schedule must not pass for the one that was refused.
    choose(undefined);
    options.open ||= /option/.test(errors.textContent);
  }

  /** @param {FileList | null | undefined} files */
  function take(files) {
    if (!files?.length) return;
    if (files.length > 1) {
      fill(errors, h("p", { class: "note error", role: "alert" }, "Drop one file. Several tables go into one zip or workbook."));
      return;
    }
    file = files[0];
    input.value = ""; // so that the same file, once mended, can be chosen again
    chosen.textContent = file.name;
    again.disabled = false;
    read();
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
  return h("div", {}, zone, errors, options);
}

/**
 * @param {File} file
 * @param {string} chosenFormat
 * @param {URLSearchParams} options
 * @param {AbortSignal} signal
 * @returns {Promise<Draft>}
 */
async function draftOf(file, chosenFormat, options, signal) {
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  const format = chosenFormat || formatOf(file.name, text);
  if (format === "request") {
    // The server sees the file itself, so that it can point at a slip of syntax or a repeated field.
    await validate(file);
    return { name: file.name, request: JSON.parse(text), warnings: [] };
  }
  const headers = { "Content-Type": "application/octet-stream" };
  const response = await call(`v1/imports/${format}?${options}`, { method: "POST", headers, body: file, signal }).catch(
    (error) => {
      throw error instanceof ApiError
        ? new ApiError({ ...error.problem, title: `${file.name} was not read as ${format}` })
        : error;
    },
  );
  return {
    name: file.name,
    request: await response.json(),
    warnings: JSON.parse(response.headers.get("Leeway-Warnings") ?? "[]"),
  };
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  const little = bytes[0] === 0xff || bytes[1] === 0;
  const big = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(big ? "utf-16be" : little ? "utf-16le" : "utf-8").decode(bytes);
}

/**
 * @param {string} name
 * @param {string} text
 */
function formatOf(name, text) {
  if (/\.xls[xm]?$/i.test(name)) return "xlsx";
  if (text.startsWith("PK\x03\x04")) return text.includes("alt_flights") ? "roadef" : "csv";
  if (/^\s*[[{]/.test(text)) return /"(vesselSchedules|transportCalls)"/.test(text) ? "dcsa" : "request";
  return /\.(ssim|sim)$/i.test(name) || /^\s*1AIRLINE STANDARD/.test(text) ? "ssim" : "csv";
}

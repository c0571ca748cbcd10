// Tells a file's format, and has the server read it.

import { ApiError, call, validate } from "../api.js";

/** The format of a file that is a job request already. */
export const REQUEST = "job request";

/** @param {Blob} file */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const little = bytes[0] === 0xff || bytes[1] === 0;
  const big = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(big ? "utf-16be" : little ? "utf-16le" : "utf-8").decode(bytes);
}

/** @param {File} file */
export async function formatOf(file) {
  const text = await textOf(file);
  if (/\.xls[xm]?$/i.test(file.name)) return "xlsx";
  if (text.startsWith("PK\x03\x04")) {
    // A zip holds the names of its files as plain text.
    const signs = { roadef: /alt_flights/i, xlsx: /xl\/workbook/, dcsa: /\.json/i, ssim: /\.ssim/i };
    return Object.entries(signs).find(([, sign]) => sign.test(text))?.[0] ?? "csv";
  }
  if (/\.json$/i.test(file.name) || /^\s*\{/.test(text)) return text.includes('"vesselSchedules"') ? "dcsa" : REQUEST;
  return /\.(ssim|sim)$/i.test(file.name) || /^\s*1AIRLINE STANDARD/.test(text) ? "ssim" : "csv";
}

/**
 * @param {File} file
 * @param {string} format
 * @param {URLSearchParams} options
 * @param {AbortSignal} signal
 * @returns {Promise<Draft>}
 */
export async function draftOf(file, format, options, signal) {
  const { name } = file;
  try {
    if (format === REQUEST) {
      // The server sees the file itself, so that it can point at a slip of syntax or a repeated field.
      await validate(file);
      return { name, request: JSON.parse(await textOf(file)), warnings: [] };
    }
    const headers = {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": `attachment; filename*=UTF-8''${encodeName(name)}`,
    };
    const response = await call(`v1/imports/${format}?${options}`, { method: "POST", headers, body: file, signal });
    return { name, request: await response.json(), warnings: JSON.parse(response.headers.get("Leeway-Warnings") ?? "[]") };
  } catch (error) {
    const refused = error instanceof ApiError && [400, 422].includes(error.problem.status);
    throw refused ? new ApiError({ ...error.problem, title: `${name} was not read (${format})` }) : error;
  }
}

/**
 * RFC 8187 also escapes the few signs that a URL leaves.
 * @param {string} name
 */
const encodeName = (name) => encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

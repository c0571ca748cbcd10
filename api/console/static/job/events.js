// Follows a job's server-sent events with fetch, since EventSource cannot send an API key.

import { ApiError, call, jobPath } from "../api.js";

const RETRY_MS = 2000;

/** @param {Job} job */
export const isFinal = (job) => job.status !== "queued" && job.status !== "running";

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

/**
 * Tells of the job as it changes, until it ends. A lost connection is taken up where it broke.
 * @param {string} id
 * @param {{changed: (job: Job) => void, connected: (connected: boolean) => void}} listener
 * @param {AbortSignal} signal
 */
export async function follow(id, listener, signal) {
  let lastId = "0";
  for (;;) {
    try {
      const response = await call(`${jobPath(id)}/events`, { headers: { "Last-Event-ID": lastId }, signal });
      listener.connected(true);
      for await (const event of latestEvents(response)) {
        const job = JSON.parse(event.data);
        lastId = event.id;
        listener.changed(job);
        if (isFinal(job)) return;
      }
    } catch (error) {
      if (error instanceof ApiError && !isPassing(error)) throw error;
    }
    signal.throwIfAborted();
    listener.connected(false);
    await pause(RETRY_MS, signal);
  }
}

/**
 * Whether the same call may succeed later.
 * @param {unknown} error
 */
export const isPassing = (error) => error instanceof ApiError && [0, 429, 502, 503, 504].includes(error.problem.status);

/**
 * Yields the last whole event of each chunk. Every event holds the whole job, so the earlier ones are stale.
 * @param {Response} response
 */
async function* latestEvents(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk?.value !== undefined; chunk = await reader?.read()) {
    const blocks = (rest + chunk.value).split("\n\n");
    rest = blocks.pop() ?? "";
    const lines = blocks.map((block) => block.split("\n")).findLast((event) => event.some((line) => line.startsWith("data:")));
    const value = (/** @type {string} */ name) => lines?.find((line) => line.startsWith(name))?.slice(name.length) ?? "";
    if (lines) yield { id: value("id:").trim(), data: value("data:") };
  }
}

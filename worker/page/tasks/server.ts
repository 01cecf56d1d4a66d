// What the page asks of its service. Every failure is a `UsageError` in the page's own words.

import { fieldsOf, filesOf, formatSize, UsageError, valueFields } from "../../../src/library/front-end.ts";
import type { CheckAnswer, Progress, Service } from "../state.ts";
import type { PageRequest } from "./request.ts";

export class TokenRefused extends UsageError {}

/** `what` could not be had from the service. */
export function unreachable(what: string): UsageError {
  const cause = navigator.onLine ? "the service cannot be reached" : "this browser is offline";
  return new UsageError(`${what}, since ${cause}. Try again once it is back`);
}

export async function download(path: string, what: string, signal?: AbortSignal): Promise<Blob> {
  const body = await fetch(path, { signal })
    .then((response) => (response.ok ? response.blob() : undefined))
    .catch(() => {
      throw unreachable(`${what} cannot be fetched`);
    });
  if (!body) throw new UsageError(`${what} cannot be fetched: the service is not ready. Reload the page, or try later`);
  return body;
}

export async function describeService(): Promise<Service> {
  const health: { needsToken: boolean; limits: { maxBodyBytes: number } } = JSON.parse(
    await (await download("health", "the limits")).text(),
  );
  return { needsToken: health.needsToken, maxBodyBytes: health.limits.maxBodyBytes };
}

const INSTEAD = "or check in this browser";
const TOO_LARGE = `compress them, ${INSTEAD}`;
const STATUS_MESSAGES: Record<number, string> = {
  408: `the upload stalled or took too long: try again, ${INSTEAD}`,
  413: `the files are too large for the server: ${TOO_LARGE}`,
  429: `the server has had too many requests from you: wait a minute, ${INSTEAD}`,
};

function refusalOf(status: number, problem: { code?: string; detail?: string } | null): UsageError {
  if (status === 401) return new TokenRefused("the server needs a valid access token");
  if (problem?.code === "busy") return new UsageError(`the server is busy: try again in a moment, ${INSTEAD}`);
  const fallback = `the server answered with HTTP ${status}, and no verdict: try again, ${INSTEAD}`;
  return new UsageError(STATUS_MESSAGES[status] ?? problem?.detail ?? fallback);
}

/** Refuses, before any upload, what the server would refuse or the browser could not send. */
export function assertSendable(token: string, bytes: number, { needsToken, maxBodyBytes }: Service): void {
  if (needsToken && !/^[!-~]*$/.test(token)) {
    throw new UsageError("the access token has a space or a character that no token has: paste it again");
  }
  if (maxBodyBytes !== undefined && bytes > maxBodyBytes) {
    throw new UsageError(`the server takes ${formatSize(maxBodyBytes)}, but the files have more: ${TOO_LARGE}`);
  }
}

function queryOf({ claim, options }: PageRequest): URLSearchParams {
  const parts = filesOf(claim).map(({ role }) => role);
  const query = new URLSearchParams({ profile: "true", parts: parts.join() });
  const fields = fieldsOf(claim);
  const stated = valueFields().map(({ name }) => [name, fields[name]] as const);
  for (const [name, value] of [...stated, ...Object.entries(options)]) if (value) query.set(name, String(value));
  return query;
}

/** XMLHttpRequest, since `fetch` does not tell how far an upload is. */
export function checkOnServer(
  request: PageRequest,
  token: string,
  onProgress: (now: Progress) => void,
  signal: AbortSignal,
): Promise<CheckAnswer> {
  const body = new FormData();
  for (const { role, file } of filesOf(request.claim)) body.append(role, file.data);
  return new Promise((resolve, reject) => {
    const http = new XMLHttpRequest();
    http.open("POST", `v1/check?${queryOf(request)}`);
    http.responseType = "json";
    if (token) http.setRequestHeader("Authorization", `Bearer ${token}`);
    http.upload.addEventListener("progress", ({ loaded }) => onProgress({ bytes: loaded }));
    http.addEventListener("error", () => reject(unreachable("the files cannot be sent")));
    http.addEventListener("abort", () => reject(new UsageError("the browser stopped the upload")));
    http.addEventListener("load", () => {
      if (http.response?.envelope) resolve(http.response);
      else reject(refusalOf(http.status, http.response));
    });
    signal.addEventListener("abort", () => http.abort());
    http.send(body);
  });
}

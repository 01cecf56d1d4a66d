import { fieldsOf, filesOf, valueFields } from "../../src/library/front-end.ts";
import type { PageProgress, PageRequest, PageResult } from "./run.ts";

/** XMLHttpRequest, since `fetch` does not tell how far an upload is. */
export function runOnServer(
  { claim, options }: PageRequest,
  token: string,
  onProgress: (now: PageProgress) => void,
  signal: AbortSignal,
): Promise<PageResult> {
  const query = new URLSearchParams({ profile: "true" });
  const fields = fieldsOf(claim);
  const stated = valueFields().map(({ name }) => [name, fields[name]] as const);
  for (const [name, value] of [...stated, ...Object.entries(options)]) if (value) query.set(name, String(value));
  const body = new FormData();
  for (const { role, file } of filesOf(claim)) body.append(role, file);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `v1/check?${query}`);
    request.responseType = "json";
    if (token) request.setRequestHeader("Authorization", `Bearer ${token}`);
    request.upload.addEventListener("progress", ({ loaded }) => onProgress({ bytes: loaded }));
    request.addEventListener("error", () => reject(new Error("the server cannot be reached")));
    request.addEventListener("load", () => {
      const { response, status } = request;
      if (response?.envelope) resolve(response);
      else if (status === 401) reject(new Error("the server needs a valid access token"));
      else if (status === 413) reject(new Error("the files are too large for the server: check them in this browser"));
      else reject(new Error(response?.detail ?? `the server answered with HTTP ${status}`));
    });
    signal.addEventListener("abort", () => {
      request.abort();
      reject(signal.reason);
    });
    request.send(body);
  });
}

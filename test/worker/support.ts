import { createHash } from "node:crypto";
import { request } from "node:http";
import { afterAll, beforeAll, expect } from "vitest";
import { generateKeyPair } from "../../src/signing/keys.ts";
import { openEnvelope } from "../../src/trusted/signatures/open.ts";
import { inProject, type LocalOptions, startService } from "../../worker/local/service.ts";

export const KEY = await generateKeyPair();
export const BOUNDARY = "--boundary-";
export const MULTIPART = { "Content-Type": `multipart/form-data; boundary=${BOUNDARY}` };

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
export const deployedWith = (variables) => ({ "X-Variables": JSON.stringify(variables) });
export const bearer = (token) => ({ Authorization: `Bearer ${token}` });

/** The service in workerd, for the tests of one file or group. */
export function useService(options: Partial<LocalOptions> = {}) {
  const service = { url: "", directUrl: "", logs: [] as string[] };
  let stop: () => Promise<void>;
  beforeAll(async () => {
    const variables = { SIGNING_KEY: JSON.stringify(KEY.privateJwk), ...options.variables };
    const entry = inProject("test/worker/entry.ts");
    const started = await startService({ ...options, entry, variables, onLog: (line) => service.logs.push(line) });
    service.url = started.url;
    service.directUrl = started.directUrl;
    stop = started.stop;
  });
  afterAll(() => stop?.());
  return service;
}

/** Parts as `[name, content, filename?]`. */
export function form(...parts) {
  const body = new FormData();
  for (const [name, content, filename = name] of parts) body.append(name, new Blob([content]), filename);
  return body;
}

export const partHead = (name) =>
  `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"; filename="${name}"\r\n\r\n`;
export const CLOSING = `\r\n--${BOUNDARY}--\r\n`;

/** A request whose body the test writes as it goes. */
export function openUpload(url, headers = MULTIPART, method = "POST") {
  const upload = request(url, { method, headers, agent: false });
  const answer = new Promise((resolve) => {
    upload.on("error", (error) => resolve({ error }));
    upload.on("response", async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, body: text && JSON.parse(text) });
    });
  });
  return { upload, answer };
}

/** The verdict of a signed answer, after seeing that the signature, the copy and the status agree. */
export async function signedVerdict(response: Response) {
  const { verdict, envelope } = await response.json();
  const { checkedAt: _, ...signed } = (await openEnvelope(envelope, [KEY.publicJwk])).verdict;
  expect(signed).toEqual(verdict);
  expect(response.status).toBe(verdict.status === "verified" ? 200 : 422);
  return verdict;
}

export async function problemOf(response: Response) {
  expect(response.headers.get("Content-Type")).toBe("application/problem+json");
  const problem = await response.json();
  expect(problem.status).toBe(response.status);
  return problem;
}

export const memoryOf = async ({ url }) => (await (await fetch(`${url}/health`)).json()).memory;
export const memoryUsed = async (service) => (await memoryOf(service)).used;

/** Lemmas that are never deleted, about 0.4 kB of memory each, over `samples.CNF`. */
export function hoardingLemmas(count, firstId = 10) {
  const literals = Array.from({ length: 100 }, (_, index) => index + 2).join(" ");
  return Array.from({ length: count }, (_, index) => `${firstId + index} ${literals} 0 1 2 0\n`).join("");
}

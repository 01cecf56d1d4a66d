// Runs the service in workerd and samples its isolate's memory, which local workerd does not limit.
import { request } from "node:http";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { generateKeyPair } from "../src/signing/keys.ts";
import type { PublicJwk } from "../src/trusted/signatures/keys.ts";
import { formatSize } from "../src/trusted/text.ts";
import { inProject, type LocalOptions, startService } from "../worker/local/service.ts";

const SAMPLE_MS = 50;
const BOUNDARY = "------------------------proofseal-benchmark";

export interface Sample {
  heap: number;
  buffers: number;
  webAssembly: number;
}

export interface Metered {
  url: string;
  key: PublicJwk;
}

export const totalOf = ({ heap, buffers, webAssembly }: Sample): number => heap + buffers + webAssembly;

export function describePeak(samples: Sample[]): string {
  const peak = samples.reduce((most, sample) => (totalOf(sample) > totalOf(most) ? sample : most));
  const parts = `heap ${formatSize(peak.heap)}, buffers ${formatSize(peak.buffers)}`;
  return `${formatSize(totalOf(peak))} (${parts}, WebAssembly ${formatSize(peak.webAssembly)}; ${samples.length} samples)`;
}

async function sampler(url: string, inspectorUrl: URL): Promise<() => Promise<Sample>> {
  // Node's WebSocket takes headers, and the inspector wants an origin.
  const socket = new WebSocket(new URL("/ws", inspectorUrl), { headers: { Origin: "http://localhost" } } as never);
  await new Promise((resolve, reject) => Object.assign(socket, { onopen: resolve, onerror: reject }));
  let id = 0;
  return async () => {
    const usage = new Promise<{ usedSize: number; backingStorageSize: number }>((resolve) => {
      socket.onmessage = ({ data }) => {
        const message = JSON.parse(data);
        if (message.id === id) resolve(message.result);
      };
    });
    socket.send(JSON.stringify({ id: ++id, method: "Runtime.getHeapUsage" }));
    const [{ usedSize, backingStorageSize }, probe] = await Promise.all([usage, fetch(`${url}/v1/probe`)]);
    return { heap: usedSize, buffers: backingStorageSize, webAssembly: await probe.json() };
  };
}

/** Garbage counts too: no collection is forced. */
export async function measure(
  variables: LocalOptions["variables"],
  work: (service: Metered) => Promise<void>,
): Promise<Sample[]> {
  const { privateJwk, publicJwk } = await generateKeyPair();
  const service = await startService({
    entry: inProject("bench/worker-probe.ts"),
    variables: { SIGNING_KEY: JSON.stringify(privateJwk), ...variables },
    withInspector: true,
  });
  try {
    const sample = await sampler(service.url, service.inspectorUrl as URL);
    const samples = [await sample()];
    let isWorking = true;
    const worked = work({ url: service.url, key: publicJwk }).finally(() => {
      isWorking = false;
    });
    const watch = async (): Promise<void> => {
      for (; isWorking; await sleep(SAMPLE_MS)) samples.push(await sample());
    };
    await Promise.all([worked, watch()]);
    return samples;
  } finally {
    await service.stop();
  }
}

type Piece = string | Uint8Array;

export interface Reply {
  status: number;
  retryAfter?: string;
  text: string;
}

export function* multipart(formula: Piece, certificate: Iterable<Piece>, isClosed = true): Iterable<Piece> {
  const head = (name: string): string => `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n`;
  yield* [head("formula"), formula, `\r\n${head("certificate")}`];
  yield* certificate;
  if (isClosed) yield `\r\n--${BOUNDARY}--\r\n`;
}

/** Streams a body to /v1/check. If the body throws, the connection is dropped. */
export function post(url: string, body: Iterable<Piece> | AsyncIterable<Piece>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const headers = { "Content-Type": `multipart/form-data; boundary=${BOUNDARY}` };
    const upload = request(`${url}/v1/check`, { method: "POST", headers, agent: false }, (response) => {
      const reply = { status: response.statusCode ?? 0, retryAfter: response.headers["retry-after"] };
      response.toArray().then((chunks) => resolve({ ...reply, text: Buffer.concat(chunks).toString() }), reject);
    });
    upload.on("error", reject);
    pipeline(body, upload).catch(reject);
  });
}

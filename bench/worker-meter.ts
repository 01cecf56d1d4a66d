// Runs the service in workerd and samples its isolate's memory, which local workerd does not limit.
import { setTimeout as sleep } from "node:timers/promises";
import { generateKeyPair } from "../src/signing/keys.ts";
import type { PublicJwk } from "../src/trusted/signatures/keys.ts";
import { formatSize } from "../src/trusted/text.ts";
import { inProject, type LocalOptions, startService } from "../worker/local/service.ts";

const SAMPLE_MS = 50;

export interface Sample {
  heap: number;
  buffers: number;
  webAssembly: number;
}

export interface Metered {
  url: string;
  key: PublicJwk;
  /** So far. */
  samples: Sample[];
}

export const totalOf = ({ heap, buffers, webAssembly }: Sample): number => heap + buffers + webAssembly;

export function describePeak(samples: Sample[]): string {
  const peak = samples.reduce((most, sample) => (totalOf(sample) > totalOf(most) ? sample : most));
  const parts = `heap ${formatSize(peak.heap)}, buffers ${formatSize(peak.buffers)}`;
  return `${formatSize(totalOf(peak))} (${parts}, WebAssembly ${formatSize(peak.webAssembly)})`;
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
    const sample = await sampler(service.directUrl, service.inspectorUrl as URL);
    const samples = [await sample()];
    let isWorking = true;
    const worked = work({ url: service.directUrl, key: publicJwk, samples }).finally(() => {
      isWorking = false;
    });
    const watch = async (): Promise<void> => {
      for (; isWorking; await sleep(SAMPLE_MS)) samples.push(await sample());
    };
    await Promise.all([worked, watch()]);
    return [...samples, await sample()];
  } finally {
    await service.stop();
  }
}

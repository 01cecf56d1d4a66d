// Runs the service in workerd on loopback, with no account and no call out.
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import type { Binding } from "wrangler";

/** Without these, wrangler reports usage and looks for updates. */
const OFFLINE = {
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: "true",
  DO_NOT_TRACK: "1",
  // wrangler would otherwise read what the service leaves of a body, which the platform does not.
  WRANGLER_DISABLE_REQUEST_BODY_DRAINING: "1",
};

const HOST = "127.0.0.1";

export interface LocalOptions {
  /** By default, any free one. */
  port?: number;
  /** Secrets and variables, over those of wrangler.jsonc. */
  variables: Record<string, string | number>;
  /** A module to run in place of worker/index.ts. */
  entry?: string;
  /** Where jobs are kept. By default they end with the process. */
  stateFolder?: string;
  requestsPerMinute?: number;
  withInspector?: boolean;
  onLog?: (line: string) => void;
}

export interface LocalService {
  /** With no final slash. */
  url: string;
  /** workerd itself. Behind wrangler's proxy at `url`, it does not learn that a connection was reset. */
  directUrl: string;
  inspectorUrl?: URL;
  stop(): Promise<void>;
}

export const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** wrangler would wait for ever on a port that is taken. */
function assertFree(port: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const server = createServer().once("error", reject);
    server.listen(port, HOST, () => server.close(resolve));
  });
}

export async function startService(options: LocalOptions): Promise<LocalService> {
  if (options.port) await assertFree(options.port);
  Object.assign(process.env, OFFLINE);
  process.env.WRANGLER_LOG ??= "none";
  const { unstable_startWorker: startWorker } = await import("wrangler");
  const bindings: Record<string, Binding> = {
    RATE_LIMITER: {
      type: "ratelimit",
      namespace_id: "1",
      simple: { limit: options.requestsPerMinute ?? 1_000_000, period: 60 },
    },
  };
  for (const [name, value] of Object.entries(options.variables)) {
    bindings[name] = { type: "secret_text", value: String(value) };
  }
  const worker = await startWorker({
    config: inProject("wrangler.jsonc"),
    entrypoint: options.entry,
    envFiles: [],
    bindings,
    build: { custom: { workingDirectory: inProject("") } },
    dev: {
      remote: false,
      watch: false,
      logLevel: "none",
      persist: options.stateFolder ?? false,
      server: { hostname: HOST, port: options.port ?? 0 },
      inspector: options.withInspector ? { hostname: HOST, port: 0 } : false,
      structuredLogsHandler: ({ message }) => options.onLog?.(message),
    },
  });
  const failed = new Promise<never>((_, reject) => {
    worker.raw.once("error", (event) => reject(event.cause ?? event));
    worker.raw.once("buildFailed", (event) => reject(event.cause ?? event));
  });
  const reloaded = new Promise<string>((resolve) => {
    worker.raw.once("reloadComplete", ({ proxyData }) => resolve(`http://${HOST}:${proxyData.userWorkerUrl.port}`));
  });
  try {
    const url = (await Promise.race([worker.url, failed])).origin;
    // The port opens before the service behind it has started.
    await Promise.race([fetch(`${url}/health`).then((response) => response.arrayBuffer()), failed]);
    return { url, directUrl: await reloaded, inspectorUrl: await worker.inspectorUrl, stop: () => worker.dispose() };
  } catch (error) {
    await worker.dispose();
    throw error;
  }
}

// Requests to a proofseal service. node:http, since `fetch` keeps a copy of a body that it streams.
import { type ClientRequest, request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { setTimeout as sleep } from "node:timers/promises";
import { type Failure, messageOf, undecided } from "../trusted/failure.ts";
import { VERSION } from "../trusted/version.ts";
import type { Remote } from "./address.ts";

const MOST_ATTEMPTS = 6;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 60_000;
/** A request may wait for its turn, and then share the processor with others for its 300 s of CPU time. */
const SILENCE_MS = 1_800_000;
const LONGEST_ANSWER = 64_000_000;

type Body = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

export interface Call {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** With no slash in front. */
  path: string;
  headers?: Record<string, string | number>;
  /** Called anew for each attempt. */
  body?: () => Body;
  /** For a body that cannot be made twice, such as a pipe. */
  once?: boolean;
}

interface Reply {
  status: number;
  retryAfter: number;
  /** The body as parsed. It is not validated, so any field may be missing. */
  json: { code?: unknown; detail?: unknown } | undefined;
}

class ConnectionError extends Error {}

export function remoteFailure(message: string): Failure {
  return undecided("remote-failed", message);
}

/** Where a name has several addresses and all fail, Node gives their errors in one that has no message. */
function reasonOf(error: Error): string {
  return error instanceof AggregateError ? error.errors.map(messageOf).join("; ") : error.message;
}

function replyTo(request: ClientRequest): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void => reject(new ConnectionError(reasonOf(error)));
    request.on("error", fail).on("timeout", () => request.destroy(new Error("it has fallen silent")));
    request.on("response", (response) => {
      let text = "";
      response.setEncoding("utf8").on("error", fail);
      response.on("data", (chunk: string) => {
        text += chunk;
        if (text.length > LONGEST_ANSWER) request.destroy(new Error("its answer has no end"));
      });
      response.on("end", () => {
        const head = { status: response.statusCode ?? 0, retryAfter: Number(response.headers["retry-after"]) };
        try {
          resolve({ ...head, json: JSON.parse(text) ?? undefined });
        } catch {
          resolve({ ...head, json: undefined });
        }
      });
    });
  });
}

/** A chunk may be reused by its producer, so each is written out before the next is asked for. */
async function writeAll(request: ClientRequest, body: Body): Promise<void> {
  for await (const chunk of body) {
    if (request.destroyed) return;
    await new Promise((resolve) => request.write(chunk, resolve));
  }
  request.end();
}

function isTransient({ status, json }: Reply): boolean {
  if (status === 429) return json?.code !== "quota-reached";
  return status === 503 ? json?.code === undefined || json.code === "busy" : status >= 500;
}

export class Service {
  readonly #remote: Remote;
  readonly #signal: AbortSignal;

  constructor(remote: Remote, signal: AbortSignal) {
    this.#remote = remote;
    this.#signal = signal;
  }

  /** The JSON of an answer, signed rejections included. Waits out a busy service and a broken connection. */
  async call(call: Call): Promise<unknown> {
    for (let attempt = 1; ; attempt++) {
      const isLast = call.once || attempt === MOST_ATTEMPTS;
      const reply = await this.#send(call).catch((error: unknown) => {
        this.#signal.throwIfAborted();
        if (!(error instanceof ConnectionError)) throw error;
        if (isLast) throw remoteFailure(`the connection to ${this.#remote.url} failed: ${messageOf(error)}`);
        return undefined;
      });
      if (reply && (reply.status < 300 || reply.status === 422)) return reply.json;
      if (reply && (isLast || !isTransient(reply))) throw this.#refusal(reply);
      const least = (reply?.retryAfter || 0) * 1000 * attempt + FIRST_PAUSE_MS * 2 ** (attempt - 1);
      // Clients that were turned away together should not all come back together.
      await this.pause(least * (1 + Math.random() / 2));
    }
  }

  async pause(milliseconds: number): Promise<void> {
    await sleep(Math.min(milliseconds, LONGEST_PAUSE_MS), undefined, { signal: this.#signal }).catch(() => {});
    this.#signal.throwIfAborted();
  }

  #refusal({ status, json }: Reply): Failure {
    const said = typeof json?.detail === "string" ? json.detail.slice(0, 500) : "is this a proofseal service?";
    const detail = status === 401 ? "set PROOFSEAL_TOKEN to one of its tokens" : said;
    return remoteFailure(`${this.#remote.url} answered with HTTP ${status}: ${detail}`);
  }

  async #send({ method, path, headers, body }: Call): Promise<Reply> {
    const { url, token } = this.#remote;
    const content = body?.() ?? [];
    const request = (url.startsWith("https:") ? secureRequest : plainRequest)(`${url}/${path}`, {
      method,
      headers: { "User-Agent": `proofseal/${VERSION}`, ...(token && { Authorization: `Bearer ${token}` }), ...headers },
      signal: this.#signal,
      timeout: SILENCE_MS,
    });
    const reply = replyTo(request);
    try {
      // The answer may come before the body is all sent, and a file that cannot be read ends the wait for it.
      return await Promise.race([reply, writeAll(request, content).then(() => reply)]);
    } finally {
      if (!request.writableEnded) request.destroy();
    }
  }
}

// One loopback server for all that a runner can reach. The services add their routes to it.
import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import { buffer } from "node:stream/consumers";

export interface Call {
  /** Such as `GET /repos/o/r/releases`. */
  line: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
  time: number;
}

export type Reply = { status?: number; headers?: Record<string, string>; body?: unknown };
type Handler = (call: Call, ...parts: string[]) => Reply;

export const jsonOf = (call: Call) => JSON.parse(call.body.toString());

export class StandIn {
  readonly calls: Call[] = [];
  /** What the services add to a job's environment. */
  readonly env: Record<string, string> = {};
  url = "";
  readonly #routes: [RegExp, Handler][] = [];
  readonly #faults: { pattern: RegExp; times: number; reply: (proceed: () => Reply, call: Call) => Reply }[] = [];
  readonly #server = createServer(async (request, response) => {
    const url = new URL(request.url as string, this.url);
    const line = `${request.method} ${url.pathname}`;
    const call = { line, url, headers: request.headers, body: await buffer(request), time: Date.now() };
    this.calls.push(call);
    const { status = 200, headers, body } = this.#answer(call);
    const isJson = body !== undefined && !(body instanceof Uint8Array);
    response.writeHead(status, { ...(isJson && { "content-type": "application/json" }), ...headers });
    response.end(isJson ? JSON.stringify(body) : body);
  });

  static async start(): Promise<StandIn> {
    const standIn = new StandIn();
    await once(standIn.#server.listen(0, "127.0.0.1").unref(), "listening");
    standIn.url = `http://127.0.0.1:${(standIn.#server.address() as { port: number }).port}`;
    return standIn;
  }

  on(pattern: RegExp, handler: Handler): void {
    this.#routes.push([pattern, handler]);
  }

  /** Answers the next calls that match in another way. `proceed` lets a call take effect all the same. */
  fail(pattern: RegExp, reply: Reply | ((proceed: () => Reply, call: Call) => Reply), times = 1): void {
    this.#faults.push({ pattern, times, reply: typeof reply === "function" ? reply : () => reply });
  }

  callsTo(pattern: RegExp): Call[] {
    return this.calls.filter(({ line }) => pattern.test(line));
  }

  #answer(call: Call): Reply {
    const proceed = (): Reply => {
      for (const [pattern, handler] of this.#routes) {
        const match = pattern.exec(call.line);
        if (match) return handler(call, ...match.slice(1).map(decodeURIComponent));
      }
      return { status: 404, body: { message: "Not Found" } };
    };
    const fault = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(call.line));
    if (!fault) return proceed();
    fault.times--;
    return fault.reply(proceed, call);
  }
}

/** A token with these claims. No client checks its signature. */
export function tokenWith(claims: object): string {
  return [{ alg: "none" }, claims, {}].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
}

// The benchmarks' client of /v1/check.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { request } from "node:http";
import { pipeline } from "node:stream/promises";
import { openEnvelope } from "../src/trusted/signatures/open.ts";
import type { Metered } from "./worker-meter.ts";

const BOUNDARY = "------------------------proofseal-benchmark";

export type Piece = string | Uint8Array;
type Body = Iterable<Piece> | AsyncIterable<Piece>;

export interface Sending {
  query?: string;
  /** The client's, as Cloudflare reports it. */
  address?: string;
  /** Declares the body's length. */
  length?: number;
  /** Drops the connection. */
  signal?: AbortSignal;
}

export interface Files {
  formula: Piece;
  certificate: Piece[];
}

export interface Reply {
  status: number;
  retryAfter?: string;
  text: string;
}

export function* multipart({ formula, certificate }: Files, isClosed = true): Iterable<Piece> {
  const head = (name: string): string => `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n`;
  yield* [head("formula"), formula, `\r\n${head("certificate")}`];
  yield* certificate;
  if (isClosed) yield `\r\n--${BOUNDARY}--\r\n`;
}

export const lengthOf = (files: Files): number =>
  [...multipart(files)].reduce((bytes, piece) => bytes + Buffer.byteLength(piece), 0);

/** Streams a body to /v1/check. If the body throws, the connection is dropped. */
export function post(url: string, body: Body, { query = "", address, length, signal }: Sending = {}): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const headers = {
      "Content-Type": `multipart/form-data; boundary=${BOUNDARY}`,
      ...(address && { "CF-Connecting-IP": address }),
      ...(length && { "Content-Length": length }),
    };
    const options = { method: "POST", headers, agent: false };
    const upload = request(`${url}/v1/check?${query}`, options, (response) => {
      const reply = { status: response.statusCode ?? 0, retryAfter: response.headers["retry-after"] };
      response.toArray().then((chunks) => resolve({ ...reply, text: Buffer.concat(chunks).toString() }), reject);
    });
    upload.on("error", reject);
    // Local workerd does not notice a connection that is closed in good order.
    signal?.addEventListener("abort", () => upload.socket?.resetAndDestroy());
    pipeline(body, upload).catch(reject);
  });
}

const digestOf = (pieces: Piece[]): string =>
  pieces.reduce((hash, piece) => hash.update(piece), createHash("sha256")).digest("hex");

/**
 * Sends one request, and says how it ended: the verdict's status, or the HTTP status and the problem's code. Throws
 * unless a verdict is signed and is about these files, and a 503 is clean.
 */
export async function outcomeOf(
  { url, key }: Metered,
  files: Files,
  sending: Sending = {},
  body: Body = multipart(files),
): Promise<string> {
  const { status, text, retryAfter } = await post(url, body, sending);
  assert.ok(text.startsWith("{"), `HTTP ${status}: ${text.slice(0, 200)}`);
  const { envelope, code } = JSON.parse(text);
  if (status === 503) assert.ok(code === "busy" && Number(retryAfter) > 0, text);
  if (!envelope) return `${status} ${code}`;
  const { verdict } = await openEnvelope(envelope, [key]);
  assert.equal(status, verdict.status === "verified" ? 200 : 422);
  assert.deepEqual(
    verdict.inputs.map(({ sha256 }) => sha256),
    [digestOf([files.formula]), digestOf(files.certificate)],
  );
  return verdict.status === "undecided" ? `undecided ${verdict.error?.code}` : verdict.status;
}

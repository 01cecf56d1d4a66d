// A check in one request.
import { randomUUID } from "node:crypto";
import type { Service } from "./service.ts";
import { answerShape, parseAnswer } from "./shapes.ts";
import { type Submission, totalSize } from "./submission.ts";

/** A busy service lets a request go ahead if it declares a short body, so such a body is put together first. */
const LONGEST_HELD_BYTES = 100_000;

async function joined(pieces: AsyncIterable<Uint8Array | string>): Promise<Buffer> {
  const copies: Buffer[] = [];
  for await (const piece of pieces) copies.push(Buffer.from(piece));
  return Buffer.concat(copies);
}

/** As browsers write a file's name, but for what no header may hold. */
function headerName(name: string): string {
  return name.replace(/["\r\n]/g, encodeURIComponent).replace(/[\p{Cc}\\]/gu, (odd) => (odd === "\\" ? "/" : "?"));
}

/** Resolves to the service's envelope, unopened. */
export async function checkInRequest(service: Service, { asked, files, onProgress }: Submission): Promise<unknown> {
  const boundary = `proofseal-${randomUUID()}`;
  const total = totalSize(files);
  async function* body(): AsyncIterable<Uint8Array | string> {
    let sent = 0;
    for (const file of files) {
      const disposition = `form-data; name="${file.role}"; filename="${headerName(file.name)}"`;
      yield `--${boundary}\r\nContent-Disposition: ${disposition}\r\n\r\n`;
      for await (const chunk of file.read()) {
        yield chunk;
        sent += chunk.length;
        onProgress(sent, total);
      }
      yield "\r\n";
    }
    yield `--${boundary}--\r\n`;
  }
  const query = new URLSearchParams({ parts: files.map(({ role }) => role).join(",") });
  for (const [name, value] of Object.entries(asked)) query.set(name, String(value));
  const whole = total !== undefined && total <= LONGEST_HELD_BYTES ? await joined(body()) : undefined;
  const headers = {
    "Content-Type": `multipart/form-data; boundary=${boundary}`,
    ...(whole && { "Content-Length": whole.length }),
  };
  const answer = await service.call({
    method: "POST",
    path: `v1/check?${query}`,
    headers,
    body: whole ? () => [whole] : body,
    once: total === undefined,
  });
  return parseAnswer(answerShape, answer).envelope;
}

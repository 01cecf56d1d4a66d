// A check in one request.
import { randomUUID } from "node:crypto";
import type { Service } from "./service.ts";
import { answerShape, parseAnswer } from "./shapes.ts";
import { type Submission, totalSize } from "./submission.ts";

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
  const headers = { "Content-Type": `multipart/form-data; boundary=${boundary}` };
  const answer = await service.call({
    method: "POST",
    path: `v1/check?${query}`,
    headers,
    body,
    once: total === undefined,
  });
  return parseAnswer(answerShape, answer).envelope;
}

// The files of one multipart request, each read as the checker asks for it.

import { quote } from "../../src/library/front-end.ts";
import type { InputFile, InputRole } from "../../src/library/web.ts";
import { PART_NAMES } from "../file-roles.ts";
import { needsToken } from "../http/access.ts";
import type { RequestContext } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import { MultipartError, MultipartReader, type PartHeader } from "../http/multipart.ts";
import { setting } from "../settings.ts";

const SAMPLES: Partial<Record<InputRole, string>> = {
  graph: "graph.col",
  formula: "formula.cnf",
  certificate: "certificate.lrat",
  "output-formula": "output.opb",
};
const TOO_LARGE = "Compress the files, or send them as a job, as `proofseal check --remote` does.";

export class Upload {
  readonly #c: RequestContext;
  readonly #reader: MultipartReader;
  #expected: InputRole[];

  /** `announced` is what the query says that the parts are. */
  constructor(c: RequestContext, announced: InputRole[] | undefined) {
    this.#c = c;
    this.#expected = announced ?? (c.req.query("problem") ? ["certificate"] : ["formula", "certificate"]);
    const type = c.req.header("Content-Type") ?? "";
    if (!/^multipart\/form-data\s*(;|$)/i.test(type)) {
      throw this.#fault("wrong-content-type", "The files must be sent as multipart/form-data.", 415);
    }
    if (!/;\s*boundary=/i.test(type)) {
      throw this.#fault("malformed-multipart", "The Content-Type names no boundary: let the client set that header.");
    }
    const { body } = c.var;
    const limit = setting(c.env, "MAX_BODY_BYTES");
    body.assertWithin(limit, TOO_LARGE);
    this.#reader = new MultipartReader(type, async (view) => {
      const piece = await body.read(view);
      body.assertWithin(limit, TOO_LARGE);
      return piece;
    });
  }

  async files(): Promise<Partial<Record<InputRole, InputFile>>> {
    const first = (await this.#peek())?.name;
    // With a problem, a graph or a formula may come first without being announced.
    if (this.#expected[0] === "certificate" && (first === "graph" || first === "formula"))
      this.#expected.unshift(first);
    return Object.fromEntries(this.#expected.map((name) => [name, this.#file(name)]));
  }

  close(): void {
    this.#reader.close();
  }

  #file(role: InputRole): InputFile {
    const file = {
      name: role as string,
      data: this.#content(role, (name) => {
        file.name = name;
      }),
    };
    return file;
  }

  async *#content(role: InputRole, onName: (name: string) => void): AsyncIterable<Uint8Array> {
    onName((await this.#expect(role))?.filename || role);
    try {
      yield* this.#reader.content();
    } catch (error) {
      throw this.#explain(error);
    }
    // The last file does not end until the body has, so that a request with a faulty tail never gets a verdict.
    if (role === this.#expected.at(-1)) await this.#expect(undefined);
  }

  async #expect(role: InputRole | undefined): Promise<PartHeader | undefined> {
    const part = await this.#peek();
    if (part?.name === role) return part;
    const order = `The parts must be ${this.#expected.join(", then ")}.`;
    if (!part) throw this.#fault("missing-part", `The part "${role}" is missing. ${order}`);
    const name = part.name as InputRole;
    const position = this.#expected.indexOf(name);
    if (position >= 0) {
      throw role === undefined || position < this.#expected.indexOf(role)
        ? this.#fault("repeated-part", `The part "${name}" comes twice. ${order}`)
        : this.#fault("wrong-part-order", `The part "${role}" must come before "${name}". ${order}`);
    }
    if (!PART_NAMES.includes(name)) {
      throw this.#fault("unknown-part", `There is no part ${quote(name)}. ${order} Options go in the query.`);
    }
    this.#expected = PART_NAMES.filter((each) => each === name || this.#expected.includes(each));
    const parts = this.#expected.join(",");
    throw this.#fault("unexpected-part", `Send the parts in the order ${parts}, and list them in ?parts=.`, 400, parts);
  }

  #peek(): Promise<PartHeader | undefined> {
    return this.#reader.peek().catch((error: unknown) => {
      throw this.#explain(error);
    });
  }

  #explain(error: unknown): unknown {
    if (!(error instanceof MultipartError)) return error;
    return this.#fault("malformed-multipart", `The multipart body is malformed: ${error.message}.`);
  }

  #fault(code: string, detail: string, status: 400 | 415 = 400, parts?: string): HttpError {
    const url = new URL(this.#c.req.url);
    if (parts) url.searchParams.set("parts", parts);
    const token = needsToken(this.#c) ? ['-H "Authorization: Bearer $PROOFSEAL_TOKEN"'] : [];
    const files = this.#expected.map((name) => `-F ${name}=@${SAMPLES[name] ?? name}`);
    const example = ["curl --fail-with-body", ...token, ...files, `'${url.href.replaceAll("'", "%27")}'`].join(" ");
    return new HttpError(status, code, detail, { example });
  }
}

// Graphs in the DIMACS .col format.
import { Failure, rejected, undecided } from "../failure.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import { formatCount, plural, quote } from "../text.ts";
import { titleOfGraphFile } from "../verdict/sentences.ts";
import type { Graph } from "./graphs.ts";

/** So that an edge, as `u * vertices + v`, is exact in a double. */
const MOST_VERTICES = 90_000_000;
/** Of any line but a comment, with each run of blanks counted once. */
const LONGEST_LINE = 200;
const WORK_PER_LINE = 500;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const COMMENT = 0x63;

/** Reads `input` to its end. The order of the edges, their direction and their repeats make no difference. */
export async function readGraph(input: Input, run: Run): Promise<Graph> {
  input.record.format = "col";
  const builder = new GraphBuilder(run);
  const at = (line: number | undefined, error: unknown): unknown =>
    error instanceof Failure ? error.at({ input: input.name, line }) : error;
  let line = 1;
  let text = "";
  let inComment = false;
  const take = (byte: number): void => {
    if (byte === LINE_FEED) {
      if (text !== "") builder.addLine(text.trimEnd(), line);
      [text, inComment] = ["", false];
      line++;
    } else if (inComment || (text === "" && byte === COMMENT)) inComment = true;
    else if (byte !== SPACE && (byte < 0x09 || byte > 0x0d)) text += String.fromCharCode(byte);
    else if (text !== "" && !text.endsWith(" ")) text += " ";
    if (text.length > LONGEST_LINE) throw malformed(`${quote(text)} is too long for a line of a .col file`);
  };
  for (let chunk = await input.read(); ; chunk = await input.read()) {
    try {
      for (const byte of chunk ?? [LINE_FEED]) take(byte);
    } catch (error) {
      throw at(line, error);
    }
    if (!chunk) break;
  }
  try {
    return builder.finish(input.name);
  } catch (error) {
    throw at(builder.header?.line, error);
  }
}

function malformed(message: string): Failure {
  return rejected("malformed-graph", message);
}

class GraphBuilder {
  header: { vertices: number; edges: number; line: number } | undefined;
  readonly #run: Run;
  #keys = new Float64Array();
  #count = 0;

  constructor(run: Run) {
    this.#run = run;
  }

  addLine(text: string, line: number): void {
    this.#run.spend(WORK_PER_LINE);
    if (!this.header) {
      const [, vertices, edges] = /^p (?:edges?|col) (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
      if (vertices === undefined) throw malformed(`expected "p edge VERTICES EDGES", found ${quote(text)}`);
      if (vertices === 0) throw malformed("the graph has no vertices");
      if (vertices > MOST_VERTICES) {
        throw undecided("unsupported", `a graph file may have at most ${formatCount(MOST_VERTICES)} vertices`);
      }
      this.header = { vertices, edges, line };
    } else if (/^n \d+ -?\d+$/.test(text)) {
      this.#run.warn("vertex-weight", `the graph's vertex weight on line ${line} plays no part in the problem`);
    } else {
      const [, u, v] = /^e (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
      if (u === undefined) throw malformed(`expected an edge "e U V", found ${quote(text)}`);
      this.#addEdge(Math.min(u, v), Math.max(u, v), this.header.vertices);
    }
  }

  #addEdge(u: number, v: number, vertices: number): void {
    if (u < 1 || v > vertices) throw malformed(`there is no vertex ${u < 1 ? u : v}: they run from 1 to ${vertices}`);
    if (u === v) {
      throw malformed(`vertex ${u} has a loop, which some tools ignore and others take to bar the vertex: remove it`);
    }
    if (this.#count === this.#keys.length) {
      const length = Math.max(1024, 2 * this.#count);
      this.#run.reserve(length * Float64Array.BYTES_PER_ELEMENT);
      const larger = new Float64Array(length);
      larger.set(this.#keys);
      this.#run.release(this.#keys.byteLength);
      this.#keys = larger;
    }
    this.#keys[this.#count++] = (u - 1) * vertices + (v - 1);
  }

  finish(name: string): Graph {
    if (!this.header) throw malformed('the line "p edge VERTICES EDGES" is missing');
    const { vertices, edges } = this.header;
    const keys = this.#keys.subarray(0, this.#count).sort();
    let edgeCount = 0;
    for (const key of keys) if (edgeCount === 0 || key !== keys[edgeCount - 1]) keys[edgeCount++] = key;
    // Files that list each edge in both directions count them either way.
    if (edges !== this.#count && edges !== edgeCount) {
      throw malformed(`the header declares ${plural(edges, "edge")}, but the file lists ${formatCount(this.#count)}`);
    }
    return {
      spelling: name,
      title: titleOfGraphFile(name),
      vertices,
      edgeCount,
      *edges() {
        for (const key of keys.subarray(0, edgeCount)) yield [Math.floor(key / vertices) + 1, (key % vertices) + 1];
      },
    };
  }
}

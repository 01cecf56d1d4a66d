// The chunks of each build. Loading a chunk loads the earlier ones that it imports, so light ones come first.
import type { ChunkRule } from "./chunks.ts";

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const SOURCE = /^src\//;
const CLI = /^src\/cli\//;
const NOT_CLI = /^src\/(?!cli\/)/;
const CHECKING = /^src\/(trusted|advice|claim|hosts|disk|library)\//;
const PROBLEMS = /^src\/trusted\/problems\/(catalog|graph|problem)/;
/** But for its algebra, which the built-in problems use too. */
const VERIPB = /^src\/trusted\/veripb\/(?!algebra\/)/;
const PROVED = /^src\/(trusted|advice)\/proved/;
const CUBES = /^src\/trusted\/cubes\/|\/leaf/;
const GATE = /^src\/gate\//;
const TOOLS = /^src\/(solve|remote|export)\//;
const ZOD = /^node_modules\/zod\//;
const SIGNING = anyOf(/^src\/signing\//, ZOD);
const HEAVY = anyOf(PROVED, SIGNING, GATE, TOOLS);
/** The parts of Node that take milliseconds to load. */
const SLOW_BUILT_INS = /^node:(?!(fs|path|url|module)$)/;

export const NODE_CHUNKS: ChunkRule[] = [
  // All that `check FORMULA CERTIFICATE` needs. The library and the threads share the first.
  { name: "start-up", roots: /^src\/cli\/main\.ts/, except: CLI },
  { name: "cli", roots: /^src\/cli\/main\.ts/ },
  { name: "sha256", roots: /^src\/trusted\/input\/sha256/ },
  // What a check with an option needs besides.
  { name: "option-values", roots: /^src\/cli\/program\.ts/, except: anyOf(CLI, /commander|child_process/) },
  { name: "cli-options", roots: /^src\/cli\/program\.ts/ },
  // In a larger chunk, each of these would make its other users load that chunk.
  { name: "helpers", roots: NOT_CLI, sharedUpTo: 3000, unlessNeeding: anyOf(SLOW_BUILT_INS, /^node_modules\//) },
  // `merge` prints the gate's report, and no command should wait for the whole gate on that account.
  { name: "helpers", roots: /^src\/gate\/report/, unlessNeeding: SLOW_BUILT_INS },
  { name: "decoders", roots: /^src\/trusted\/input\/|^src\/hosts\/zlib/ },
  { name: "threads", roots: /^src\/(trusted|hosts)\/.*\/thread/ },
  { name: "problems", roots: CHECKING, needing: PROBLEMS, unlessNeeding: anyOf(CUBES, VERIPB, HEAVY) },
  { name: "veripb", roots: CHECKING, needing: VERIPB, unlessNeeding: anyOf(CUBES, PROBLEMS, HEAVY) },
  { name: "cubes", roots: CHECKING, unlessNeeding: anyOf(PROBLEMS, VERIPB, HEAVY) },
  { name: "proved-clausal", roots: /^src\/(trusted|advice)\/proved.*clausal/ },
  { name: "proved-encoders", roots: /^src\/(trusted|advice)\/proved.*encoders/ },
  { name: "proved-veripb", roots: PROVED },
  { name: "signing", roots: anyOf(CHECKING, /^src\/signing\//), unlessNeeding: anyOf(GATE, TOOLS, /^node:crypto/) },
  { name: "gate", roots: GATE, unlessNeeding: anyOf(SIGNING, /^node:crypto|^src\/gate\/init\//) },
  { name: "manifest-cache-journal", roots: anyOf(GATE, CHECKING), unlessNeeding: TOOLS },
  { name: "solve-remote-export", roots: NOT_CLI },
  { name: "cli-commands", roots: /^src\/cli\/commands\// },
  { name: "cli-directories", roots: CLI },
];

export const WEB_CHUNKS: ChunkRule[] = [
  // Every check needs the WebAssembly, so a file of its own would only add a request.
  { name: "library", roots: /^src\/library\/web\.ts|^src\/hosts\// },
  { name: "decoders", roots: SOURCE, unlessNeeding: anyOf(VERIPB, PROVED) },
  { name: "veripb", roots: SOURCE, unlessNeeding: PROVED },
  { name: "proved", roots: SOURCE },
];

export const ACTION_CHUNKS: ChunkRule[] = [
  // Other packages' code stays apart from ours, so that a commit of ours changes little.
  { name: "toolkit", roots: /^node_modules\/@actions\/core\// },
  { name: "action", roots: /^src\/action\/main\.ts/ },
  { name: "checkers", roots: SOURCE },
  { name: "github-and-attest", roots: /^node_modules\/(@actions\/(github|attest)|@octokit)\// },
  { name: "artifact-and-cache", roots: /^node_modules\// },
];

// Random programs of formal/WebAssembly/Language.v, as Coq terms. Every one of them ends.
import { Random } from "../support/random.ts";

export const PAGE_WORDS = 16_384;

/** The host grows the memory to `pages`, puts `words` at address 0, and calls the function with this index. */
export interface Call {
  pages: number;
  words: number[];
  index: number;
  first: number;
  second: number;
}

export interface Program {
  functions: string[];
  calls: Call[];
}

const OPERATORS = "Add Sub Mul And Or Xor Shl ShrU LtU LeU Equal Unequal".split(" ");
/** One for each depth of nesting. Only its loop assigns to it. */
const LOOP_COUNTERS = [60, 61, 62];
/** Most accesses go to so few words that loads meet stores. */
const BUSY_WORDS = 12;
/** A signed or unsigned LEB128 number gets another byte at these powers of two, and 32 bits change sign or wrap. */
const EDGE_EXPONENTS = [5, 6, 7, 13, 14, 20, 21, 27, 28, 30, 31, 32];
/** Offsets are printed in bytes, so their edges lie at a quarter. */
const EDGE_OFFSETS = [31, 32, 4095, 4096];

const constant = (value: number) => `(Const (${value}))`;
const binary = (operator: string, left: string, right: string) => `(Binary ${operator} ${left} ${right})`;
const sequence = (commands: string[]) => commands.reduceRight((rest, first) => `(Seq ${first} ${rest})`);
const several = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);

class Generator {
  readonly #random: Random;
  /** Few enough that what is assigned is read again: the arguments, the ends of both ranges, and some others. */
  readonly #registers: number[];
  /** The chance that an access, or a command, is of a kind that may trap. */
  readonly #risk: number;

  constructor(random: Random) {
    this.#random = random;
    this.#registers = [0, 1, 2, 31, 32, 63, ...several(3, () => random.below(LOOP_COUNTERS[0]))];
    this.#risk = random.pick([0, 0.01, 0.04, 0.15]);
  }

  number(): number {
    const random = this.#random;
    if (random.chance(0.3)) return random.below(4);
    if (random.chance(0.2)) return random.below(70);
    if (random.chance(0.3)) return random.below(2 ** 32);
    return random.pick([1, -1]) * 2 ** random.pick(EDGE_EXPONENTS) + random.below(3) - 1;
  }

  /** It ends by storing its registers, since the local ones cannot be seen from outside. */
  body(): string {
    const stores = this.#registers.map((x, index) => `(Store (Const ${BUSY_WORDS}) ${index} (Register ${x}))`);
    const probes = this.#random.chance(0.2) ? [this.#probeOfEnd()] : [];
    return sequence([...several(4, () => this.#command(3, 0)), ...probes, ...stores]);
  }

  /** An access to the last word of the first page, or to the next. Among other risks that would be too rare. */
  #probeOfEnd(): string {
    const random = this.#random;
    const offset = random.below(3);
    const place = `${constant(PAGE_WORDS - offset - random.below(2))} ${offset}`;
    return random.pick([`(Store ${place} ${this.#expression(1)})`, `(Assign 2 (Load ${place}))`]);
  }

  /** An address and an offset. */
  #place(depth: number): string {
    const random = this.#random;
    const at = (address: string, offset: number) => `${address} (Z.to_nat ${offset})`;
    if (random.chance(this.#risk)) {
      const offset = random.pick([0, 1, 2, ...EDGE_OFFSETS]);
      if (random.chance(0.2)) return at(this.#expression(depth), offset);
      if (random.chance(0.1)) return at(constant(0), 2 ** 19 - random.below(2));
      // Next to the end of a page, or where the sum would come round to 0 if it wrapped.
      const end = random.pick([PAGE_WORDS, PAGE_WORDS, 2 * PAGE_WORDS, 2 ** 30, 2 ** 32]);
      return at(constant(end - offset - random.below(2)), offset);
    }
    const offset = random.chance(0.15) ? random.pick(EDGE_OFFSETS) : random.below(BUSY_WORDS - 7);
    // The two highest bits of an address do not count.
    return at(binary("And", this.#expression(depth), constant(0xc0000007)), offset);
  }

  #expression(depth: number): string {
    const random = this.#random;
    const part = () => this.#expression(depth - 1);
    if (depth <= 0 || random.chance(0.15)) {
      return random.chance(0.4) ? constant(this.number()) : `(Register ${random.pick(this.#registers)})`;
    }
    if (random.chance(0.15)) return `(Load ${this.#place(depth - 2)})`;
    if (random.chance(0.12)) return `(Select ${part()} ${part()} ${part()})`;
    return binary(random.pick(OPERATORS), part(), part());
  }

  #command(depth: number, loops: number): string {
    const random = this.#random;
    const part = () => this.#command(depth - 1, loops);
    if (random.chance(this.#risk / 4)) return "Trap";
    if (depth === 0 || random.chance(0.3)) {
      if (random.chance(0.1)) return "Skip";
      if (random.chance(0.3)) return `(Store ${this.#place(1)} ${this.#expression(2)})`;
      return `(Assign ${random.pick(this.#registers)} ${this.#expression(3)})`;
    }
    if (random.chance(0.35)) return sequence([part(), part()]);
    if (random.chance(0.5)) return `(If ${this.#expression(2)} ${part()} ${part()})`;
    const counter = LOOP_COUNTERS[loops];
    const turnsLeft = `(Register ${counter})`;
    const countDown = `(Assign ${counter} ${binary("Sub", turnsLeft, constant(1))})`;
    const condition = random.chance(0.5) ? turnsLeft : `(Select ${this.#expression(2)} (Const 0) ${turnsLeft})`;
    const loop = `(While ${condition} ${sequence([this.#command(depth - 1, loops + 1), countDown])})`;
    return sequence([`(Assign ${counter} ${constant(random.below(4))})`, loop]);
  }
}

export function randomProgram(seed: number): Program {
  const random = new Random(seed);
  const generator = new Generator(random);
  const functions = several(1 + random.below(2), () => generator.body());
  let pages = 1;
  const calls = several(3, () => {
    if (pages === 1 && random.chance(0.1)) pages++;
    const words = several(random.below(BUSY_WORDS), () => generator.number() >>> 0);
    const [first, second] = several(2, () => generator.number());
    return { pages, words, index: random.below(functions.length), first, second };
  });
  return { functions, calls };
}

// What the mutated source calls. Its state is in the environment too, so that it reaches the processes a test starts.
const { appendFileSync } = process.getBuiltinModule("node:fs");

export interface Setting {
  /** The mutant that is in force, or -1. */
  mutant: number;
  /** With no mutant, this file gets a line for each switch that a test comes to. With one, the ids of the processes. */
  log: string;
  test: string;
}

let setting: Setting;
const reached = new Set<number>();

export function enter(next: Setting): void {
  setting = next;
  process.env.MUTATION = JSON.stringify(setting);
  reached.clear();
  if (setting.mutant >= 0) appendFileSync(setting.log, `${process.pid}\n`);
}

export function isOff(number: number): boolean {
  if (setting.mutant < 0 && !reached.has(number)) {
    reached.add(number);
    appendFileSync(setting.log, `${number} ${setting.test}\n`);
  }
  return number === setting.mutant;
}

if (process.env.MUTATION) enter(JSON.parse(process.env.MUTATION));

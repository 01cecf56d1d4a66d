// What Debian's solvers print goes through a pipe into `check`, with nothing filtered out.
import { execFile, execFileSync } from "node:child_process";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { CLI, folderWith, proofseal } from "../support/cli.ts";

const env = { PATH: "/usr/bin:/bin" };
/** Debian 12's CaDiCaL writes no LRAT yet. */
const LRAT = execFileSync("cadical", ["--help"], { env, encoding: "utf8" }).includes("--lrat") ? " --lrat" : "";
const SAT4J = "java -jar /usr/share/java/org.sat4j.core.jar";

/** Each of these prints a proof if there is no model, and may print steps before a model. */
const PROVERS = [
  `cadical${LRAT} -q "$F" -`,
  `cadical${LRAT} "$F" -`,
  `cadical${LRAT} -q "$F" /dev/stdout`,
  `cadical${LRAT} -q --no-binary "$F" /dev/stdout`,
  'picosat -R /dev/stdout "$F"',
  'cryptominisat5 --verb 0 "$F" /dev/stdout',
];
/** These print models, but no proof. (Z3 4.8 can write DRAT, but with lemmas that do not follow by propagation.) */
const FINDERS = [
  'cadical "$F"',
  'picosat "$F"',
  'picosat --all "$F"',
  'minisat "$F" /dev/stdout',
  'minisat -verb=0 "$F" /dev/fd/3 3>&1 >/dev/null',
  'cryptominisat5 "$F"',
  'cryptominisat5 --maxsol 5 "$F"',
  'clasp "$F"',
  'clasp -n 5 "$F"',
  'z3 -model "$F"',
  `${SAT4J} "$F"`,
];
/** For `min.opb`, whose least cost is 5. A solver may print worse solutions on its way there. */
const OPTIMISERS = ['clasp "$F"', 'clasp --quiet=0 "$F"', 'minisat+ "$F"'];

const formulas: Record<string, string> = {
  "min.opb": "* #variable= 3 #constraint= 1\nmin: +2 x1 +3 x2 +7 x3 ;\n+1 x1 +1 x2 +1 x3 >= 2 ;\n",
};

beforeAll(async () => {
  // Hard enough that a solver learns clauses before it finds a model.
  const encode = async (n: number) => (await proofseal(["encode", `schur:colors=3,n=${n}`])).stdout;
  Object.assign(formulas, { "sat.cnf": await encode(13), "unsat.cnf": await encode(14) });
});

/** The verdict on what `command` prints for one formula, as a certificate of another or the same. */
async function piped(command: string, solved: string, checked = solved) {
  const script = `${command} | "$@" || true`;
  const args = ["-c", script, "sh", process.execPath, CLI, "check", checked, "-", "--json"];
  const { stdout } = await promisify(execFile)("sh", args, { cwd: folderWith(formulas), env: { ...env, F: solved } });
  const { status, conclusion, error } = JSON.parse(stdout);
  return { status, conclusion, error: error && `${error.code}: ${error.message}` };
}

describe.each([...PROVERS, ...FINDERS])("%s", (command) => {
  test("verifies a satisfiable formula", async () => {
    expect(await piped(command, "sat.cnf")).toMatchObject({ error: undefined, conclusion: { kind: "sat" } });
  });

  test(PROVERS.includes(command) ? "refutes an unsatisfiable one" : "is not believed without a proof", async () => {
    const expected = PROVERS.includes(command)
      ? { error: undefined, conclusion: { kind: "unsat" } }
      : { status: "rejected" };
    expect(await piped(command, "unsat.cnf")).toMatchObject(expected);
  });

  test("proves nothing of the other formula", async () => {
    expect((await piped(command, "sat.cnf", "unsat.cnf")).status).toBe("rejected");
    expect((await piped(command, "unsat.cnf", "sat.cnf")).status).toBe("rejected");
  });
});

test.each(OPTIMISERS)("%s has its best solution verified", async (command) => {
  expect(await piped(command, "min.opb")).toMatchObject({ error: undefined, conclusion: { kind: "sat", value: "5" } });
});

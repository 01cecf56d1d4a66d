// Which fields go together. This is the only place that decides what kind of claim a front end was given.

import { UsageError } from "../trusted/failure.ts";
import { quote } from "../trusted/text.ts";
import type { Claim, ClaimFields, FieldName, ProblemSubject, Subject } from "./claim.ts";
import { fieldsOf, hasLeavesToShare } from "./claim.ts";
import type { Spelling } from "./claim-error.ts";
import { ClaimError } from "./claim-error.ts";
import type { Field } from "./fields.ts";
import { CLAIM_FIELDS, fieldEntries, valueFields } from "./fields.ts";
import { assertValue } from "./value-types.ts";

type Given = Partial<Record<FieldName, unknown>>;

class FieldReader {
  readonly #given: Given;
  readonly spell: Spelling;

  constructor(given: Given, spell: Spelling) {
    const stray = Object.keys(given).find((name) => !Object.hasOwn(CLAIM_FIELDS, name));
    if (stray !== undefined) throw new ClaimError(stray, "is no field of a claim", quote);
    this.#given = given;
    this.spell = spell;
  }

  has(name: FieldName): boolean {
    return this.#given[name] !== undefined;
  }

  hasAny(part: Field["part"]): boolean {
    return fieldEntries(part).some(([name]) => this.has(name));
  }

  require(name: FieldName, why: string): void {
    if (!this.has(name)) throw new ClaimError(name, `is missing: ${why}`, this.spell);
  }

  refuse(names: FieldName[], flaw: string): void {
    const name = names.find((each) => this.has(each));
    if (name) throw new ClaimError(name, flaw, this.spell);
  }

  /** The fields of a part that are set, and no key for the others. */
  take(part: Field["part"]): Given {
    for (const { name, type } of valueFields(part)) if (this.has(name)) assertValue(name, type, this.#given[name]);
    return Object.fromEntries(
      fieldEntries(part).flatMap(([name]) => (this.has(name) ? [[name, this.#given[name]]] : [])),
    );
  }
}

const namesIn = (...parts: Field["part"][]): FieldName[] => fieldEntries(...parts).map(([name]) => name);

function readSubject(fields: FieldReader): Given {
  if (!fields.has("problem")) {
    fields.refuse(["encoding", "graph"], `goes only with ${fields.spell("problem")}`);
    fields.require("formula", `give one, or ${fields.spell("problem")}`);
  }
  return fields.take("subject");
}

function readStage(given: unknown, index: number, spell: Spelling): Given {
  const { certificate, outputFormula, ...others } = Object(given) as Given;
  if (certificate === undefined || outputFormula === undefined || Object.keys(others).length > 0) {
    throw new ClaimError("via", `needs just a certificate and an outputFormula in stage ${index + 1}`, spell);
  }
  return { certificate, outputFormula };
}

/** The field `via`, if it has any stage. */
function readStages(fields: FieldReader): Given {
  const { via = [] } = fields.take("stages");
  if (!Array.isArray(via)) throw new ClaimError("via", "must be a list of stages", fields.spell);
  return via.length > 0 ? { via: Array.from(via, (stage, index) => readStage(stage, index, fields.spell)) } : {};
}

function readCubeProof(fields: FieldReader): Given {
  const why = `cube-and-conquer needs both ${fields.spell("cubes")} and ${fields.spell("leaves")}`;
  for (const name of ["cubes", "leaves"] as const) fields.require(name, why);
  fields.refuse(namesIn("certificate"), "does not go with cubes: the leaves are the certificate");
  return { ...readStages(fields), ...fields.take("cubes") };
}

function readProof(fields: FieldReader): Given {
  if (fields.hasAny("cubes")) return readCubeProof(fields);
  fields.require("certificate", 'give a proof, a model or cubes, or have "prove" run a solver');
  return { ...readStages(fields), ...fields.take("certificate") };
}

function readProofClaim(fields: FieldReader): object {
  const about = readSubject(fields);
  const proof = readProof(fields);
  if (fields.has("problem")) fields.refuse(["outputFormula"], "does not go with a problem");
  return { about, proof };
}

function readRefutation(given: unknown, spell: Spelling): Given {
  const isFile = typeof given !== "object" || given === null || !("cubes" in given || "via" in given);
  if (isFile) return { certificate: given };
  const fields = new FieldReader(given, spell);
  fields.refuse([...namesIn("subject", "value"), "outputFormula"], "does not go in a refutation");
  return readProof(fields);
}

function readValueClaim(fields: FieldReader): object {
  for (const name of ["problem", ...namesIn("value")] as const) {
    fields.require(name, "an exact value needs a problem, the value, a witness and refutations");
  }
  fields.refuse(["formula", "encoding", ...namesIn("stages", "certificate", "cubes")], "does not go with a value");
  const { value, witness, refutations } = fields.take("value");
  if (!Array.isArray(refutations)) throw new ClaimError("refutations", "must be a list of files", fields.spell);
  const proofs = refutations.map((each) => readRefutation(each, fields.spell));
  return { about: fields.take("subject"), value, witness, refutations: proofs };
}

/** Throws a `ClaimError` for a field that is unknown, missing or out of place. It does not look at the files. */
export function readClaim<File, Leaves>(given: ClaimFields<File, Leaves>, spell: Spelling): Claim<File, Leaves> {
  const fields = new FieldReader(given, spell);
  return (fields.hasAny("value") ? readValueClaim(fields) : readProofClaim(fields)) as Claim<File, Leaves>;
}

/** Stages may turn an OPB encoding into CNF, so this is only for cubes that split the encoding itself. */
export function assertEncodingFits<File, Leaves>(claim: Claim<File, Leaves>, spell: Spelling = String): void {
  if (hasLeavesToShare(claim) && fieldsOf(claim).encoding === "opb") {
    throw new ClaimError("encoding", "does not fit: cubes go with a problem's CNF encoding, not with OPB", spell);
  }
}

/** `readClaim` and `assertEncodingFits`. Only a manifest takes them apart, since the second fails just one entry. */
export function parseClaim<File, Leaves = File>(
  given: ClaimFields<File, Leaves>,
  spell: Spelling = String,
): Claim<File, Leaves> {
  const claim = readClaim(given, spell);
  assertEncodingFits(claim, spell);
  return claim;
}

/** What a claim is about, for a solver that has yet to find the proof. */
export function parseSubject<File>(given: Partial<ProblemSubject<File>>, spell: Spelling = String): Subject<File> {
  const fields = new FieldReader(given, spell);
  if (fields.has("problem") === fields.has("formula")) {
    throw new UsageError(`give either a ${spell("formula")} or ${spell("problem")}`);
  }
  return readSubject(fields) as Subject<File>;
}

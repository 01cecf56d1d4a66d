"use strict";
const require_recording = require("./node-recording.js");
// src/export/coq-file.ts
function header({ checker, inputs }) {
	const digests = inputs.map(({ role, sha256 }) => `      ${role.padEnd(11)} ${sha256}\n`);
	return `(** Written by proofseal ${checker.version} from files with these SHA-256 digests:
${digests.join("")}
    To check it, with FORMAL for that version's folder formal/:
      make -C FORMAL && coqc -Q FORMAL Proofseal THIS_FILE.v
    The theorems are at the end, and FORMAL/Spec.v defines their terms. *)
`;
}
function corollaries({ conclusion }) {
	const named = `Definition formula : cnf := Clausal.formula_of formula_text.

Theorem formula_is_the_text : dimacs formula_text = Some formula.
Proof. exact (Clausal.well_formed checked). Qed.
`;
	if (conclusion?.kind !== "sat" && conclusion?.kind !== "unsat") return named;
	return `${named}\nTheorem ${conclusion.kind === "sat" ? "solved : satisfiable" : "refuted : ~ satisfiable"} formula.\nProof. exact (Clausal.of_formula checked). Qed.\n`;
}
function* formulaFile(recording, verdict) {
	const isCnf = verdict.inputs.some(({ role, format }) => role === "formula" && format === "dimacs");
	yield `${header(verdict)}${require_recording.IMPORTS}\n`;
	yield* recording.formulaText();
	yield* recording.theorem(isCnf ? "dimacs" : "opb");
	if (isCnf) yield corollaries(verdict);
}
exports.formulaFile = formulaFile;
exports.header = header;

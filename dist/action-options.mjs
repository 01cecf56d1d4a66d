import { r as UsageError } from "./action-failure.mjs";
import { l as quote } from "./action-text.mjs";
// src/trusted/expectation.ts
const EXPECTATION = /^(?:unsat|sat|bounds|transformation|shard|optimal(?:=[+-]?\d+)?|enumeration(?:=\d+)?)$/;
const EXPECTATION_PATTERN = EXPECTATION.source;
const EXPECTATION_HELP = "unsat, sat, bounds, optimal[=VALUE], enumeration[=COUNT], transformation or shard";
const EXPECT_REJECTED = "rejected";
const NO_REFUSAL = [
	"unexpected-conclusion",
	"digest-mismatch",
	"nothing-to-check",
	"invalid-manifest",
	"invalid-claim",
	"unreadable-file",
	"outside-workspace",
	"lfs-pointer",
	"web-page",
	"missing-part",
	"missing-leaf",
	"leaf-count",
	"no-output-formula",
	"wrong-refutation-count"
];
function isRefusal({ status, error }) {
	return status === "rejected" && !NO_REFUSAL.includes(error.code);
}
function isExpectedRejection(verdict) {
	return verdict.expected === "rejected" && isRefusal(verdict);
}
function assertExpectation(text) {
	if (!EXPECTATION.test(text)) throw new UsageError(`cannot expect ${quote(text)}: use ${EXPECTATION_HELP}`);
}
function meetsExpectation(conclusion, expected) {
	if (expected === void 0) return conclusion.kind !== "transformation" && conclusion.kind !== "shard";
	assertExpectation(expected);
	const [kind, value] = expected.split("=");
	const isValue = (found) => value === void 0 || BigInt(value) === BigInt(found);
	if (kind === "optimal") {
		if (conclusion.kind !== "bounds" || conclusion.lower.endsWith("INF")) return false;
		return conclusion.lower === conclusion.upper && isValue(conclusion.lower);
	}
	if (kind === "enumeration") return conclusion.kind === "enumeration" && conclusion.complete && isValue(conclusion.count);
	return conclusion.kind === kind;
}
function describeUnmet({ kind }, expected) {
	return expected ? `${expected} was expected` : `that passes only with the expectation ${kind}`;
}
function bothExpectations(first, second) {
	const implies = (strong, weak) => strong === weak || strong.startsWith(`${weak}=`) || weak === "bounds" && strong.startsWith("optimal");
	return implies(first, second) ? first : implies(second, first) ? second : void 0;
}
// src/trusted/options.ts
const CERTIFICATE_FORMATS = [
	"lrat",
	"drat",
	"grit",
	"veripb",
	"model"
];
const ENGINES = ["fast", "proved"];
export { EXPECT_REJECTED as a, describeUnmet as c, EXPECTATION_PATTERN as i, isExpectedRejection as l, ENGINES as n, assertExpectation as o, EXPECTATION_HELP as r, bothExpectations as s, CERTIFICATE_FORMATS as t, meetsExpectation as u };

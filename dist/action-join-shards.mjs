import { n as subtreeSizes, t as LeafTree } from "./action-leaf-tree.mjs";
import { r as shareOf, t as isShard } from "./action-shard.mjs";
import { n as joinFormats } from "./action-tally.mjs";
import { a as rejected, t as Failure } from "./action-failure.mjs";
import { n as formatCount } from "./action-text.mjs";
// src/trusted/stored/join-shards.ts
const MISSING_SHOWN = 10;
const inputOf = ({ inputs }, role) => inputs.find((each) => each.role === role);
const sharedInputs = ({ inputs }) => inputs.filter(({ role }) => ![
	"leaves",
	"cover",
	"certificate"
].includes(role));
const TRAITS = [
	["number of shards", ({ count }) => count],
	["problem", ({ verdict }) => verdict.problem],
	["statement", ({ share }) => share.goal],
	["formula's SHA-256", ({ verdict }) => inputOf(verdict, "formula")?.sha256],
	["cube file's SHA-256", ({ verdict }) => inputOf(verdict, "cubes")?.sha256],
	["list of inputs", ({ verdict }) => sharedInputs(verdict).map(({ role, sha256 }) => [role, sha256])],
	["number of cubes", ({ cubes }) => cubes.count],
	["order of cube units", ({ cubes }) => cubes.units],
	["engine", ({ verdict }) => verdict.checker.engine],
	["version of proofseal", ({ verdict }) => verdict.checker.version]
];
function failAtFailedShard(run, shards) {
	const withStatus = (status) => shards.find((each) => each.verdict.status === status);
	const failed = withStatus("rejected") ?? withStatus("undecided");
	if (!failed || failed.verdict.status === "verified") return;
	const { status, error, cubes, inputs } = failed.verdict;
	run.records.push(...inputs.filter(({ role, sha256 }) => sha256 !== void 0 && role !== "leaves"));
	if (cubes && run.details.cubes) Object.assign(run.details.cubes, {
		count: cubes.count,
		units: cubes.units,
		failed: cubes.failed,
		gap: cubes.gap
	});
	const { code, message, input = failed.place.input, line, byte } = error;
	throw new Failure(status, {
		code,
		message: `${failed.place.input} is ${status}: ${message}`,
		input,
		line,
		byte
	});
}
function asPart({ verdict, place }) {
	const conclusion = verdict.conclusion;
	if (conclusion.kind !== "shard") {
		const what = verdict.cubes?.merged ? "is merged already" : `concludes ${conclusion.kind}`;
		throw rejected("not-a-shard", `this verdict ${what}, and is no shard: give only what check --shard wrote for cubes`, place);
	}
	const { cubes } = verdict;
	const [share, leaves] = [cubes?.share, inputOf(verdict, "leaves")];
	const hasDigests = ["formula", "cubes"].every((role) => inputOf(verdict, role)?.sha256);
	if (cubes && share && leaves && hasDigests && cubes.count > 0 && isShard(conclusion)) {
		const { first, last } = shareOf(conclusion, cubes.count);
		const fits = share.first === first && share.last === last && verdict.stats.leaves === last - first + 1;
		const hasCover = cubes.cover === "certificate" === Boolean(inputOf(verdict, "cover")?.sha256);
		if (fits && hasCover && share.subtrees.length === subtreeSizes(share).length) {
			const tree = new LeafTree(first);
			tree.append(share);
			if (tree.digest() === leaves.sha256) return {
				...conclusion,
				verdict,
				place,
				cubes,
				share,
				leaves
			};
		}
	}
	throw rejected("damaged-shard", "this shard's fields contradict each other, so it was edited: check it again", place);
}
function assertAlike(first, part) {
	for (const [name, of] of TRAITS) {
		const [wanted, found] = [first, part].map((each) => JSON.stringify(of(each)) ?? "none");
		if (wanted === found) continue;
		const message = `this shard is of another run: its ${name} is ${found}, but in ${first.place.input} it is ${wanted}`;
		throw rejected("foreign-shard", message, part.place);
	}
}
function assertEachOnce(parts) {
	const { count } = parts[0];
	for (const [at, { index, place }] of parts.entries()) {
		if (parts[at - 1]?.index !== index) continue;
		const message = `shard ${index} of ${count} is here and in ${parts[at - 1].place.input}: give each shard once`;
		throw rejected("repeated-shard", message, place);
	}
	if (parts.length === count) return;
	const present = new Set(parts.map(({ index }) => index));
	const missing = [];
	for (let index = 1; index <= count && missing.length < MISSING_SHOWN; index++) if (!present.has(index)) missing.push(index);
	const more = count - parts.length - missing.length;
	const which = missing.length === 1 ? `shard ${missing[0]} is` : `shards ${missing.join(", ")}${more > 0 ? ` and ${formatCount(more)} more` : ""} are`;
	const cure = `check ${missing.length === 1 ? "it" : "each"} with --shard, as in --shard ${missing[0]}/${count}, and merge again`;
	throw rejected("missing-shard", `of ${count}, ${which} missing: ${cure}`);
}
function addUp(run, parts, covering) {
	const sum = (amount) => parts.reduce((all, each) => all + (amount(each) ?? 0), 0);
	const tree = new LeafTree();
	for (const { share } of parts) tree.append(share);
	const cover = inputOf(covering.verdict, "cover");
	if (cover) run.records.push(cover);
	run.records.push({
		role: "leaves",
		name: parts[0].leaves.name,
		format: parts.map(({ leaves }) => leaves.format).reduce(joinFormats),
		bytes: sum(({ leaves }) => leaves.bytes),
		sha256: tree.digest()
	});
	const { stats } = covering.verdict;
	const leafSteps = sum(({ verdict }) => verdict.stats.steps - (verdict.stats.coverSteps ?? 0));
	Object.assign(run.stats, stats, {
		steps: leafSteps + (stats.coverSteps ?? 0),
		leaves: tree.last
	});
	const resumed = sum(({ cubes }) => cubes.resumed?.leaves);
	Object.assign(run.details.cubes, {
		cover: covering.cubes.cover,
		resumed: resumed > 0 ? { leaves: resumed } : void 0
	});
	const warnings = [...new Set(parts.flatMap(({ verdict }) => verdict.warnings))];
	for (const [at, warning] of warnings.entries()) run.warn(String(Math.min(at, 19)), warning);
}
function joinShards(run, shards) {
	failAtFailedShard(run, shards);
	const parts = shards.map(asPart).sort((a, b) => a.index - b.index);
	const [first] = parts;
	run.records.push(...sharedInputs(first.verdict));
	run.details.problem = first.verdict.problem;
	for (const part of parts) assertAlike(first, part);
	const { engine } = first.verdict.checker;
	if (engine !== run.options.engine) throw rejected("foreign-shard", `the ${engine} engine checked these shards, not the ${run.options.engine} one`, first.place);
	assertEachOnce(parts);
	const covering = parts.find(({ cubes }) => cubes.cover !== void 0);
	if (!covering) throw rejected("damaged-shard", "no shard proves the cover, as shard 1 must: check it again", first.place);
	addUp(run, parts, covering);
	run.details.statement = first.share.goal;
	return { kind: "unsat" };
}
export { joinShards };

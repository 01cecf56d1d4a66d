import { h as ENGINES, s as VERDICT_SCHEMA, t as Input, v as isExpectedRejection } from "./web-input.mjs";
import { a as rejected, t as Failure } from "./web-failure.mjs";
import { T as fromBase64, _ as _regex, a as _enum, c as discriminatedUnion, d as never, f as number, g as _gte, h as string, i as envelopeShape, l as int, m as optional, n as openEnvelope, o as array, p as object, r as splitEnvelopes, s as catchall, t as EnvelopeError, u as literal, y as CUBE_UNITS } from "./web-open.mjs";
// src/trusted/verdict/shard-shape.ts
const count = int().check(_gte(0));
const digest = string().check(_regex(/^[0-9a-f]{64}$/));
const common = {
	schema: literal(VERDICT_SCHEMA),
	name: optional(string()),
	problem: optional(string()),
	inputs: array(object({
		role: string(),
		name: string(),
		format: string(),
		bytes: count,
		sha256: optional(digest)
	})),
	checker: object({
		name: literal("proofseal"),
		version: string(),
		engine: _enum(ENGINES)
	}),
	stats: catchall(object({ steps: count }), number()),
	warnings: array(string()),
	cubes: optional(object({
		count,
		units: _enum(CUBE_UNITS),
		cover: optional(_enum(["certificate", "search"])),
		gap: optional(array(int())),
		failed: optional(count),
		share: optional(object({
			first: count,
			last: count,
			subtrees: array(digest),
			goal: optional(string())
		})),
		resumed: optional(object({ leaves: count }))
	}))
};
const errorShape = object({
	code: string().check(_regex(/^[a-z-]+$/)),
	message: string(),
	input: optional(string()),
	line: optional(count),
	byte: optional(count)
});
const shardVerdictShape = discriminatedUnion("status", [object({
	...common,
	status: literal("verified"),
	conclusion: object({ kind: string() }),
	error: optional(never())
}), object({
	...common,
	status: literal(["rejected", "undecided"]),
	error: errorShape
})]);
// src/trusted/stored/shard-file.ts
const BYTES_PER_BYTE = 8;
function asVerdict(value) {
	const { error } = shardVerdictShape.safeParse(value);
	if (!error) return value;
	const field = error.issues[0].path.join(".");
	const cause = typeof value === "object" && field ? `its ${field} is missing or wrong` : "it is cut, or no JSON";
	throw rejected("not-a-shard", `this is no verdict (${cause}): give what check --shard wrote with --json or --envelope`);
}
function unwrapped(value) {
	const { data } = envelopeShape.safeParse(value);
	if (!data) return value;
	try {
		return JSON.parse(new TextDecoder().decode(fromBase64(data.payload))).predicate;
	} catch {
		return;
	}
}
async function believe(value, keys) {
	if (!keys) return {
		verdict: asVerdict(unwrapped(value)),
		keyIds: []
	};
	try {
		const { verdict, keyIds } = await openEnvelope(value, keys);
		return {
			verdict: asVerdict(verdict),
			keyIds
		};
	} catch (error) {
		throw error instanceof EnvelopeError ? rejected(error.code, error.message) : error;
	}
}
async function textOf(source) {
	const input = await Input.open(source);
	const decoder = new TextDecoder();
	let text = "";
	for (let chunk = await input.read(); chunk; chunk = await input.read()) {
		source.budget.reserve(chunk.length * BYTES_PER_BYTE);
		text += decoder.decode(chunk, { stream: true });
	}
	return text + decoder.decode();
}
async function readShardFile(source, keys) {
	const found = splitEnvelopes(await textOf(source));
	const input = source.record.name;
	if (found.length === 0) throw rejected("not-a-shard", "the file holds no verdict: did its check finish?", { input });
	const shards = [];
	for (const { envelope, line } of found) try {
		shards.push({
			...await believe(envelope, keys),
			place: {
				input,
				line
			}
		});
	} catch (error) {
		throw error instanceof Failure ? error.at({
			input,
			line
		}) : error;
	}
	const isWhole = ({ verdict }) => isExpectedRejection(verdict) || verdict.status === "verified" && (!verdict.cubes || verdict.conclusion.kind === "bounds");
	return shards.every(isWhole) ? shards : shards.filter((each) => !isWhole(each));
}
export { readShardFile };

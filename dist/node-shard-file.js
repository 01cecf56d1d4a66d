"use strict";
const require_core = require("./node-core.js");
const require_keys = require("./node-keys.js");
const require_open = require("./node-open.js");
const require_api = require("./node-api.js");
const require_schemas = require("./node-schemas.js");
const require_details = require("./node-details.js");
// src/trusted/verdict/shard-shape.ts
const count = require_schemas.int().check(require_api._gte(0));
const digest = require_schemas.string().check(require_api._regex(/^[0-9a-f]{64}$/));
const common = {
	schema: require_schemas.literal(require_core.VERDICT_SCHEMA),
	name: require_schemas.optional(require_schemas.string()),
	problem: require_schemas.optional(require_schemas.string()),
	inputs: require_schemas.array(require_schemas.object({
		role: require_schemas.string(),
		name: require_schemas.string(),
		format: require_schemas.string(),
		bytes: count,
		sha256: require_schemas.optional(digest)
	})),
	checker: require_schemas.object({
		name: require_schemas.literal("proofseal"),
		version: require_schemas.string(),
		engine: require_schemas._enum(require_core.ENGINES)
	}),
	stats: require_schemas.catchall(require_schemas.object({ steps: count }), require_schemas.number()),
	warnings: require_schemas.array(require_schemas.string()),
	cubes: require_schemas.optional(require_schemas.object({
		count,
		units: require_schemas._enum(require_details.CUBE_UNITS),
		cover: require_schemas.optional(require_schemas._enum(["certificate", "search"])),
		gap: require_schemas.optional(require_schemas.array(require_schemas.int())),
		failed: require_schemas.optional(count),
		share: require_schemas.optional(require_schemas.object({
			first: count,
			last: count,
			subtrees: require_schemas.array(digest),
			goal: require_schemas.optional(require_schemas.string())
		})),
		resumed: require_schemas.optional(require_schemas.object({ leaves: count }))
	}))
};
const errorShape = require_schemas.object({
	code: require_schemas.string().check(require_api._regex(/^[a-z-]+$/)),
	message: require_schemas.string(),
	input: require_schemas.optional(require_schemas.string()),
	line: require_schemas.optional(count),
	byte: require_schemas.optional(count)
});
const shardVerdictShape = require_schemas.discriminatedUnion("status", [require_schemas.object({
	...common,
	status: require_schemas.literal("verified"),
	conclusion: require_schemas.object({ kind: require_schemas.string() }),
	error: require_schemas.optional(require_schemas.never())
}), require_schemas.object({
	...common,
	status: require_schemas.literal(["rejected", "undecided"]),
	error: errorShape
})]);
// src/trusted/stored/shard-file.ts
const BYTES_PER_BYTE = 8;
function asVerdict(value) {
	const { error } = shardVerdictShape.safeParse(value);
	if (!error) return value;
	const field = error.issues[0].path.join(".");
	const cause = typeof value === "object" && field ? `its ${field} is missing or wrong` : "it is cut, or no JSON";
	throw require_core.rejected("not-a-shard", `this is no verdict (${cause}): give what check --shard wrote with --json or --envelope`);
}
function unwrapped(value) {
	const { data } = require_open.envelopeShape.safeParse(value);
	if (!data) return value;
	try {
		return JSON.parse(new TextDecoder().decode(require_keys.fromBase64(data.payload))).predicate;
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
		const { verdict, keyIds } = await require_open.openEnvelope(value, keys);
		return {
			verdict: asVerdict(verdict),
			keyIds
		};
	} catch (error) {
		throw error instanceof require_open.EnvelopeError ? require_core.rejected(error.code, error.message) : error;
	}
}
async function textOf(source) {
	const input = await require_core.Input.open(source);
	const decoder = new TextDecoder();
	let text = "";
	for (let chunk = await input.read(); chunk; chunk = await input.read()) {
		source.budget.reserve(chunk.length * BYTES_PER_BYTE);
		text += decoder.decode(chunk, { stream: true });
	}
	return text + decoder.decode();
}
async function readShardFile(source, keys) {
	const found = require_open.splitEnvelopes(await textOf(source));
	const input = source.record.name;
	if (found.length === 0) throw require_core.rejected("not-a-shard", "the file holds no verdict: did its check finish?", { input });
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
		throw error instanceof require_core.Failure ? error.at({
			input,
			line
		}) : error;
	}
	const isWhole = ({ verdict }) => require_core.isExpectedRejection(verdict) || verdict.status === "verified" && (!verdict.cubes || verdict.conclusion.kind === "bounds");
	return shards.every(isWhole) ? shards : shards.filter((each) => !isWhole(each));
}
exports.readShardFile = readShardFile;

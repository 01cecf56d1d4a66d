"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_main = require("./node-main.js");
const require_check = require("./node-check.js");
const require_decode_text = require("./node-decode-text.js");
const require_core = require("./node-core.js");
const require_accounting = require("./node-accounting.js");
const require_map_texts = require("./node-map-texts.js");
const require_rules = require("./node-rules.js");
const require_spec = require("./node-spec.js");
const require_value_claim = require("./node-value-claim.js");
const require_details = require("./node-details.js");
const require_api = require("./node-api.js");
// node_modules/zod/v4/core/memoizer.js
var $ZodCyclicError = class extends Error {
	constructor() {
		super(`Cannot parse a reference cycle that closes through a transform`);
		this.name = "ZodCyclicError";
	}
};
const STATE = "~memo";
const NO_ISSUES = [];
function isRef(value) {
	return value !== null && typeof value === "object";
}
function cloneIssues(issues) {
	return issues.map((iss) => iss.path ? {
		...iss,
		path: iss.path.slice()
	} : { ...iss });
}
const recursive = new WeakMap();
const NONE = 0;
const ASSUMED = 1;
const PROVEN = 2;
function isRecursive(inst, stack, resolve) {
	const cached = recursive.get(inst);
	if (cached !== void 0) return cached ? PROVEN : NONE;
	if (stack.has(inst)) return PROVEN;
	stack.add(inst);
	let result = NONE;
	const check = (child) => {
		if (result !== PROVEN && child?._zod) {
			const answer = isRecursive(child, stack, resolve);
			if (answer > result) result = answer;
		}
	};
	const shape = (sh, spread) => {
		let answer = NONE;
		for (const key of Reflect.ownKeys(sh)) {
			const desc = Object.getOwnPropertyDescriptor(sh, key);
			if (spread && !desc.enumerable) continue;
			const child = desc.get ? ASSUMED : desc.value?._zod ? isRecursive(desc.value, stack, resolve) : NONE;
			if (child > answer) answer = child;
		}
		return answer;
	};
	const merge = (answer) => {
		if (answer > result) result = answer;
	};
	const def = inst._zod.def;
	switch (def.type) {
		case "object": {
			const raw = require_api.rawShape(def);
			merge(raw ? shape(raw, true) : ASSUMED);
			check(def.catchall);
			break;
		}
		case "array":
			check(def.element);
			break;
		case "tuple":
			for (const el of def.items) check(el);
			check(def.rest);
			break;
		case "record":
		case "map":
			check(def.keyType);
			check(def.valueType);
			break;
		case "set":
			check(def.valueType);
			break;
		case "union":
			for (const el of def.options) check(el);
			break;
		case "intersection":
			check(def.left);
			check(def.right);
			break;
		case "optional":
		case "nullable":
		case "default":
		case "prefault":
		case "catch":
		case "readonly":
		case "nonoptional":
		case "promise":
		case "success":
			check(def.innerType);
			break;
		case "pipe":
			check(def.in);
			check(def.out);
			break;
		case "function":
			check(def.input);
			check(def.output);
			break;
		case "lazy": {
			const inner = def._cachedInner ?? (resolve ? inst._zod.innerType : void 0);
			merge(inner ? isRecursive(inner, stack, false) : ASSUMED);
			break;
		}
		case "template_literal":
		case "string":
		case "number":
		case "int":
		case "boolean":
		case "bigint":
		case "symbol":
		case "undefined":
		case "null":
		case "void":
		case "never":
		case "any":
		case "unknown":
		case "date":
		case "nan":
		case "enum":
		case "literal":
		case "file":
		case "transform":
		case "custom": break;
		default: for (const key in def) {
			const desc = Object.getOwnPropertyDescriptor(def, key);
			if (!desc || desc.get) continue;
			const value = desc.value;
			if (!value || typeof value !== "object") continue;
			if (value._zod) check(value);
			else if (Array.isArray(value)) for (const el of value) check(el);
		}
	}
	stack.delete(inst);
	return settle(inst, result);
}
function settle(inst, answer) {
	if (answer !== ASSUMED) recursive.set(inst, answer === PROVEN);
	return answer;
}
function bucketFor(state, inst) {
	let bucket = state.buckets.get(inst);
	if (!bucket) {
		bucket = new WeakMap();
		state.buckets.set(inst, bucket);
	}
	return bucket;
}
let handoff;
const open = [];
const memo = {
	alloc(_inst, payload, empty) {
		const bucket = handoff;
		if (!bucket) return empty;
		handoff = void 0;
		const entry = {
			value: empty,
			issues: null
		};
		bucket.set(payload.value, entry);
		open.push(entry);
		return empty;
	},
	guard(inst) {
		var _a;
		(_a = inst._zod).deferred ?? (_a.deferred = []);
		inst._zod.deferred.push(() => {
			const base = inst._zod.parse;
			const wrapped = (payload, ctx) => {
				if (ctx.direction !== "backward" && isBackEdge(ctx, payload.value)) throw new $ZodCyclicError();
				return base(payload, ctx);
			};
			inst._zod.parse = wrapped;
			if (inst._zod.run === base) inst._zod.run = wrapped;
		});
	},
	attach(inst) {
		var _a;
		let isRecursiveInst;
		let rechecked = false;
		let lastCtx;
		let lastBucket;
		(_a = inst._zod).deferred ?? (_a.deferred = []);
		inst._zod.deferred.push(() => {
			const base = inst._zod.parse;
			const wrapped = (payload, ctx) => {
				if (isRecursiveInst === void 0) {
					const walked = isRecursive(inst, new Set(), false);
					if (walked === NONE) {
						inst._zod.parse = base;
						if (inst._zod.run === wrapped) inst._zod.run = base;
						return base(payload, ctx);
					}
					if (walked === PROVEN || rechecked) isRecursiveInst = true;
					else rechecked = true;
				}
				const input = payload.value;
				if (!isRef(input)) return base(payload, ctx);
				let state = ctx[STATE];
				if (!state) {
					state = {
						buckets: new WeakMap(),
						backEdges: void 0
					};
					ctx[STATE] = state;
				}
				let bucket;
				if (lastCtx === ctx) bucket = lastBucket;
				else {
					bucket = bucketFor(state, inst);
					lastCtx = ctx;
					lastBucket = bucket;
				}
				const hit = bucket.get(input);
				if (hit) {
					payload.value = hit.value;
					if (hit.issues) {
						if (hit.issues.length) payload.issues.push(...cloneIssues(hit.issues));
					} else {
						payload.memo = true;
						state.backEdges ?? (state.backEdges = new WeakSet());
						state.backEdges.add(hit.value);
					}
					return payload;
				}
				handoff = bucket;
				const depth = open.length;
				const result = base(payload, ctx);
				handoff = void 0;
				const entry = open.length > depth ? open.pop() : void 0;
				if (result instanceof Promise) return result.then((r) => {
					if (entry) entry.issues = r.issues.length ? cloneIssues(r.issues) : NO_ISSUES;
					return r;
				});
				if (entry) entry.issues = result.issues.length ? cloneIssues(result.issues) : NO_ISSUES;
				return result;
			};
			inst._zod.parse = wrapped;
			if (inst._zod.run === base) inst._zod.run = wrapped;
		});
	}
};
function memoizer() {
	return memo;
}
function isBackEdge(ctx, value) {
	const backEdges = ctx[STATE]?.backEdges;
	return backEdges !== void 0 && isRef(value) && backEdges.has(value);
}
// node_modules/zod/v4/locales/en.js
const error = () => {
	const Sizable = {
		string: {
			unit: "characters",
			verb: "to have"
		},
		file: {
			unit: "bytes",
			verb: "to have"
		},
		array: {
			unit: "items",
			verb: "to have"
		},
		set: {
			unit: "items",
			verb: "to have"
		},
		map: {
			unit: "entries",
			verb: "to have"
		}
	};
	function getSizing(origin) {
		return Sizable[origin] ?? null;
	}
	const FormatDictionary = {
		regex: "input",
		email: "email address",
		url: "URL",
		emoji: "emoji",
		uuid: "UUID",
		uuidv4: "UUIDv4",
		uuidv6: "UUIDv6",
		nanoid: "nanoid",
		guid: "GUID",
		cuid: "cuid",
		cuid2: "cuid2",
		ulid: "ULID",
		xid: "XID",
		ksuid: "KSUID",
		datetime: "ISO datetime",
		date: "ISO date",
		time: "ISO time",
		duration: "ISO duration",
		ipv4: "IPv4 address",
		ipv6: "IPv6 address",
		mac: "MAC address",
		cidrv4: "IPv4 range",
		cidrv6: "IPv6 range",
		base64: "base64-encoded string",
		base64url: "base64url-encoded string",
		json_string: "JSON string",
		e164: "E.164 number",
		currency_code: "currency code",
		credit_card: "credit card number",
		iban: "IBAN",
		jwt: "JWT",
		template_literal: "input"
	};
	const TypeDictionary = { nan: "NaN" };
	function getTypeName(type, input) {
		if (type === "number" && typeof input === "number" && !Number.isFinite(input)) return String(input);
		return TypeDictionary[type] ?? type;
	}
	return (issue) => {
		switch (issue.code) {
			case "invalid_type": return `Invalid input: expected ${getTypeName(issue.expected)}, received ${getTypeName(require_api.parsedType(issue.input), issue.input)}`;
			case "invalid_value":
				if (issue.values.length === 1) return `Invalid input: expected ${require_api.stringifyPrimitive(issue.values[0])}`;
				return `Invalid option: expected one of ${require_api.joinValues(issue.values, "|")}`;
			case "too_big": {
				const adj = issue.exact ? "exactly " : issue.inclusive ? "<=" : "<";
				const sizing = getSizing(issue.origin);
				if (sizing) return `Too big: expected ${issue.origin ?? "value"} to have ${adj}${issue.maximum.toString()} ${sizing.unit ?? "elements"}`;
				return `Too big: expected ${issue.origin ?? "value"} to be ${adj}${issue.maximum.toString()}`;
			}
			case "too_small": {
				const adj = issue.exact ? "exactly " : issue.inclusive ? ">=" : ">";
				const sizing = getSizing(issue.origin);
				if (sizing) return `Too small: expected ${issue.origin} to have ${adj}${issue.minimum.toString()} ${sizing.unit}`;
				return `Too small: expected ${issue.origin} to be ${adj}${issue.minimum.toString()}`;
			}
			case "invalid_format": {
				const _issue = issue;
				if (_issue.format === "starts_with") return `Invalid string: must start with "${_issue.prefix}"`;
				if (_issue.format === "ends_with") return `Invalid string: must end with "${_issue.suffix}"`;
				if (_issue.format === "includes") return `Invalid string: must include "${_issue.includes}"`;
				if (_issue.format === "regex") return `Invalid string: must match pattern ${_issue.pattern}`;
				return `Invalid ${FormatDictionary[_issue.format] ?? issue.format}`;
			}
			case "not_multiple_of": return `Invalid number: must be a multiple of ${issue.divisor}`;
			case "unrecognized_keys": return `Unrecognized key${issue.keys.length > 1 ? "s" : ""}: ${require_api.joinValues(issue.keys, ", ")}`;
			case "invalid_key": return `Invalid key in ${issue.origin}`;
			case "invalid_union":
				if (issue.options && Array.isArray(issue.options) && issue.options.length > 0) return `Invalid discriminator value. Expected ${issue.options.map((o) => `'${o}'`).join(" | ")}`;
				if (issue.inclusive === false) return "Invalid input: more than one option matched";
				return "Invalid input";
			case "invalid_element": return `Invalid value in ${issue.origin}`;
			default: return `Invalid input`;
		}
	};
};
function en_default() {
	return { localeError: error() };
}
// node_modules/zod/v4/core/registries.js
var _a;
var $ZodRegistry = class {
	constructor() {
		this._map = new WeakMap();
		this._idmap = new Map();
	}
	add(schema, ..._meta) {
		const meta = _meta[0];
		this._map.set(schema, meta);
		if (meta && typeof meta === "object" && "id" in meta) this._idmap.set(meta.id, schema);
		return this;
	}
	clear() {
		this._map = new WeakMap();
		this._idmap = new Map();
		return this;
	}
	remove(schema) {
		const meta = this._map.get(schema);
		if (meta && typeof meta === "object" && "id" in meta) this._idmap.delete(meta.id);
		this._map.delete(schema);
		return this;
	}
	get(schema) {
		const p = schema._zod.parent;
		if (p) {
			const pm = { ...this.get(p) ?? {} };
			delete pm.id;
			const f = {
				...pm,
				...this._map.get(schema)
			};
			return Object.keys(f).length ? f : void 0;
		}
		return this._map.get(schema);
	}
	has(schema) {
		return this._map.has(schema);
	}
};
function registry() {
	return new $ZodRegistry();
}
(_a = globalThis).__zod_globalRegistry ?? (_a.__zod_globalRegistry = registry());
const globalRegistry = globalThis.__zod_globalRegistry;
// node_modules/zod/v4/core/to-json-schema.js
function assignProps(target, ...sources) {
	for (const source of sources) for (const key of Reflect.ownKeys(source)) if (Object.prototype.propertyIsEnumerable.call(source, key)) require_api.assignProp(target, key, source[key]);
	return target;
}
function initializeContext(params) {
	let target = params?.target ?? "draft-2020-12";
	if (target === "draft-4") target = "draft-04";
	if (target === "draft-7") target = "draft-07";
	return {
		processors: params.processors ?? {},
		metadataRegistry: params?.metadata ?? globalRegistry,
		target,
		unrepresentable: params?.unrepresentable ?? "throw",
		override: params?.override ?? (() => {}),
		io: params?.io ?? "output",
		counter: 0,
		seen: new Map(),
		sharedDefsExtractedFor: void 0,
		sharedEmitDoneFor: void 0,
		cycles: params?.cycles ?? "ref",
		reused: params?.reused ?? "inline",
		intersections: [],
		deferred: [],
		external: params?.external ?? void 0
	};
}
function handleUnrepresentable(schema, ctx, json, params, message) {
	const result = typeof ctx.unrepresentable === "function" ? ctx.unrepresentable({
		zodSchema: schema,
		path: params.path,
		message
	}) : ctx.unrepresentable;
	if (result === "any") return false;
	if (result === void 0 || result === "throw") throw new Error(message);
	Object.assign(json, result);
	return true;
}
function processSchema(schema, ctx, _params = {
	path: [],
	schemaPath: []
}) {
	var _a;
	const def = schema._zod.def;
	const seen = ctx.seen.get(schema);
	if (seen) {
		seen.count++;
		if (_params.schemaPath.includes(schema)) seen.cycle = _params.path;
		return seen.schema;
	}
	const result = {
		schema: {},
		count: 1,
		cycle: void 0,
		path: _params.path
	};
	ctx.seen.set(schema, result);
	ctx.sharedDefsExtractedFor = void 0;
	ctx.sharedEmitDoneFor = void 0;
	const overrideSchema = schema._zod.toJSONSchema?.();
	if (overrideSchema) result.schema = overrideSchema;
	else {
		const params = {
			..._params,
			schemaPath: [..._params.schemaPath, schema],
			path: _params.path
		};
		if (schema._zod.processJSONSchema) schema._zod.processJSONSchema(ctx, result.schema, params);
		else {
			const _json = result.schema;
			const processor = ctx.processors[def.type];
			if (!processor) throw new Error(`[toJSONSchema]: Non-representable type encountered: ${def.type}`);
			processor(schema, ctx, _json, params);
		}
		const parent = schema._zod.parent;
		if (parent) {
			if (!result.ref) result.ref = parent;
			processSchema(parent, ctx, params);
			ctx.seen.get(parent).isParent = true;
		}
	}
	const meta = ctx.metadataRegistry.get(schema);
	if (meta) assignProps(result.schema, meta);
	if (ctx.io === "input" && isTransforming(schema)) {
		delete result.schema.examples;
		delete result.schema.default;
	}
	if (ctx.io === "input" && "_prefault" in result.schema) (_a = result.schema).default ?? (_a.default = result.schema._prefault);
	delete result.schema._prefault;
	return ctx.seen.get(schema).schema;
}
function encodeJSONPointerSegment(segment) {
	return segment.replace(/~/g, "~0").replace(/\//g, "~1");
}
function extractDefs(ctx, schema) {
	const root = ctx.seen.get(schema);
	if (!root) throw new Error("Unprocessed schema. This is a bug in Zod.");
	if (ctx.external && ctx.sharedDefsExtractedFor === ctx.external) return;
	const idToSchema = new Map();
	for (const entry of ctx.seen.entries()) {
		const id = ctx.metadataRegistry.get(entry[0])?.id;
		if (id) {
			const existing = idToSchema.get(id);
			if (existing && existing !== entry[0]) throw new Error(`Duplicate schema id "${id}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);
			idToSchema.set(id, entry[0]);
		}
	}
	const makeURI = (entry) => {
		const defsSegment = ctx.target === "draft-2020-12" ? "$defs" : "definitions";
		if (ctx.external) {
			const externalId = ctx.external.registry.get(entry[0])?.id;
			const uriGenerator = ctx.external.uri ?? ((id) => id);
			if (externalId) return { ref: uriGenerator(externalId) };
			const id = entry[1].defId ?? entry[1].schema.id ?? `schema${ctx.counter++}`;
			entry[1].defId = id;
			return {
				defId: id,
				ref: `${uriGenerator("__shared")}#/${defsSegment}/${encodeJSONPointerSegment(id)}`
			};
		}
		const uriPrefix = `#`;
		const defUriPrefix = `${uriPrefix}/${defsSegment}/`;
		if (entry[1] === root && !entry[1].schema.id) return { ref: uriPrefix };
		const defId = entry[1].schema.id ?? `__schema${ctx.counter++}`;
		return {
			defId,
			ref: defUriPrefix + encodeJSONPointerSegment(defId)
		};
	};
	const extractToDef = (entry) => {
		if (entry[1].schema.$ref) return;
		const seen = entry[1];
		const { ref, defId } = makeURI(entry);
		seen.def = { ...seen.schema };
		if (defId) seen.defId = defId;
		const schema = seen.schema;
		for (const key in schema) delete schema[key];
		schema.$ref = ref;
	};
	if (ctx.cycles === "throw") for (const entry of ctx.seen.entries()) {
		const seen = entry[1];
		if (seen.cycle) throw new Error(`Cycle detected: #/${seen.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`);
	}
	for (const entry of ctx.seen.entries()) {
		const seen = entry[1];
		if (schema === entry[0]) {
			extractToDef(entry);
			continue;
		}
		if (ctx.external) {
			const ext = ctx.external.registry.get(entry[0])?.id;
			if (schema !== entry[0] && ext) {
				extractToDef(entry);
				continue;
			}
		}
		if (ctx.metadataRegistry.get(entry[0])?.id) {
			extractToDef(entry);
			continue;
		}
		if (seen.cycle) {
			extractToDef(entry);
			continue;
		}
		if (seen.count > 1) {
			if (ctx.reused === "ref") extractToDef(entry);
		}
	}
	if (ctx.external) ctx.sharedDefsExtractedFor = ctx.external;
}
function compactTypeUnion(schema) {
	const options = schema.anyOf;
	if (!Array.isArray(options) || options.length === 0 || schema.type !== void 0) return;
	const types = [];
	for (const option of options) {
		if (!option || typeof option !== "object") return;
		compactTypeUnion(option);
		const keys = Object.keys(option);
		if (keys.length !== 1 || keys[0] !== "type") return;
		const type = option.type;
		for (const member of Array.isArray(type) ? type : [type]) {
			if (typeof member !== "string") return;
			if (!types.includes(member)) types.push(member);
		}
	}
	delete schema.anyOf;
	schema.type = types.length === 1 ? types[0] : types;
}
const FOLDABLE_KEYS = new Set([
	"type",
	"properties",
	"required",
	"additionalProperties"
]);
const UNION_KEYS = ["oneOf", "anyOf"];
function undeclaredConstraint(member) {
	const extra = member.additionalProperties;
	if (extra === void 0 || extra === false || typeof extra !== "object" || extra === null) return null;
	return Object.keys(extra).length ? extra : null;
}
function foldObjects(members) {
	const objects = [];
	for (const member of members) {
		if (typeof member !== "object" || member.type !== "object") return null;
		for (const key in member) if (!FOLDABLE_KEYS.has(key)) return null;
		objects.push(member);
	}
	const properties = {};
	const required = new Set();
	for (const object of objects) {
		for (const key in object.properties) {
			if (Object.prototype.hasOwnProperty.call(properties, key)) continue;
			const parts = [];
			for (const other of objects) {
				const part = other.properties?.[key] ?? undeclaredConstraint(other);
				if (part === null || part === void 0) continue;
				if (!parts.some((seen) => JSON.stringify(seen) === JSON.stringify(part))) parts.push(part);
			}
			const merged = parts.length === 1 ? parts[0] : foldObjects(parts) ?? { allOf: parts };
			require_api.assignProp(properties, key, merged);
		}
		for (const key of object.required ?? []) required.add(key);
	}
	const folded = {
		type: "object",
		properties
	};
	if (required.size) folded.required = [...required];
	if (objects.every((object) => object.additionalProperties === false)) folded.additionalProperties = false;
	else {
		const constraints = [];
		for (const object of objects) {
			const constraint = undeclaredConstraint(object);
			if (constraint && !constraints.some((seen) => JSON.stringify(seen) === JSON.stringify(constraint))) constraints.push(constraint);
		}
		if (constraints.length === 1) folded.additionalProperties = constraints[0];
		else if (constraints.length > 1) folded.additionalProperties = { allOf: constraints };
	}
	return folded;
}
function foldIntersection(json) {
	const allOf = json.allOf;
	if (!Array.isArray(allOf) || allOf.length < 2) return;
	for (const key of FOLDABLE_KEYS) if (key in json) return;
	const unions = allOf.filter((m) => UNION_KEYS.some((k) => Array.isArray(m[k])));
	let folded = null;
	if (!unions.length) folded = foldObjects(allOf);
	else {
		const union = unions[0];
		const keyword = UNION_KEYS.find((k) => Array.isArray(union[k]));
		if (Object.keys(union).length !== 1) return;
		const rest = allOf.filter((m) => m !== union);
		const branches = union[keyword].map((branch) => foldObjects([...rest, branch]));
		if (branches.some((b) => !b)) return;
		folded = { [keyword]: branches };
	}
	if (!folded) return;
	delete json.allOf;
	assignProps(json, folded);
}
function finalize(ctx, schema) {
	const root = ctx.seen.get(schema);
	if (!root) throw new Error("Unprocessed schema. This is a bug in Zod.");
	const flattenRef = (zodSchema) => {
		const seen = ctx.seen.get(zodSchema);
		if (seen.ref === null) return;
		const schema = seen.def ?? seen.schema;
		const _cached = { ...schema };
		const ref = seen.ref;
		seen.ref = null;
		if (ref) {
			flattenRef(ref);
			const refSeen = ctx.seen.get(ref);
			const refSchema = refSeen.schema;
			if (refSchema.$ref && (ctx.target === "draft-07" || ctx.target === "draft-04" || ctx.target === "openapi-3.0")) {
				schema.allOf = schema.allOf ?? [];
				schema.allOf.push(refSchema);
			} else assignProps(schema, refSchema);
			assignProps(schema, _cached);
			if (zodSchema._zod.parent === ref) for (const key in schema) {
				if (key === "$ref" || key === "allOf") continue;
				if (!(key in _cached)) delete schema[key];
			}
			if (refSchema.$ref && refSeen.def) for (const key in schema) {
				if (key === "$ref" || key === "allOf") continue;
				if (key in refSeen.def && JSON.stringify(schema[key]) === JSON.stringify(refSeen.def[key])) delete schema[key];
			}
		}
		const parent = zodSchema._zod.parent;
		if (parent && parent !== ref) {
			flattenRef(parent);
			const parentSeen = ctx.seen.get(parent);
			if (parentSeen?.schema.$ref) {
				schema.$ref = parentSeen.schema.$ref;
				if (parentSeen.def) for (const key in schema) {
					if (key === "$ref" || key === "allOf") continue;
					if (key in parentSeen.def && JSON.stringify(schema[key]) === JSON.stringify(parentSeen.def[key])) delete schema[key];
				}
			}
		}
		ctx.override({
			zodSchema,
			jsonSchema: schema,
			path: seen.path ?? []
		});
	};
	if (!ctx.external || ctx.sharedEmitDoneFor !== ctx.external) {
		for (const entry of [...ctx.seen.entries()].reverse()) flattenRef(entry[0]);
		if (ctx.target !== "openapi-3.0") for (const entry of ctx.seen.entries()) compactTypeUnion(entry[1].def ?? entry[1].schema);
		for (const rewrite of ctx.deferred) rewrite();
		if (ctx.intersections.length) {
			const carriers = new Map();
			for (const seen of ctx.seen.values()) for (const json of [seen.schema, seen.def]) {
				const allOf = json?.allOf;
				if (!Array.isArray(allOf)) continue;
				const existing = carriers.get(allOf);
				if (existing) existing.push(json);
				else carriers.set(allOf, [json]);
			}
			for (const allOf of ctx.intersections) for (const json of carriers.get(allOf) ?? []) foldIntersection(json);
		}
	}
	const result = {};
	if (ctx.target === "draft-2020-12") result.$schema = "https://json-schema.org/draft/2020-12/schema";
	else if (ctx.target === "draft-07") result.$schema = "http://json-schema.org/draft-07/schema#";
	else if (ctx.target === "draft-04") result.$schema = "http://json-schema.org/draft-04/schema#";
	else ctx.target;
	if (ctx.external?.uri) {
		const id = ctx.external.registry.get(schema)?.id;
		if (!id) throw new Error("Schema is missing an `id` property");
		result.$id = ctx.external.uri(id);
	}
	assignProps(result, root.defId ? root.schema : root.def ?? root.schema);
	const rootMetaId = ctx.metadataRegistry.get(schema)?.id;
	if (rootMetaId !== void 0 && result.id === rootMetaId) delete result.id;
	const defs = ctx.external?.defs ?? {};
	if (!ctx.external || ctx.sharedEmitDoneFor !== ctx.external) for (const entry of ctx.seen.entries()) {
		const seen = entry[1];
		if (seen.def && seen.defId) {
			if (seen.def.id === seen.defId) delete seen.def.id;
			require_api.assignProp(defs, seen.defId, seen.def);
		}
	}
	if (ctx.external) ctx.sharedEmitDoneFor = ctx.external;
	if (ctx.external) {} else if (Object.keys(defs).length > 0) {
		if (ctx.target === "draft-2020-12") result.$defs = defs;
		else result.definitions = defs;
	}
	try {
		const finalized = JSON.parse(JSON.stringify(result));
		Object.defineProperty(finalized, "~standard", {
			value: {
				...schema["~standard"],
				jsonSchema: {
					input: createStandardJSONSchemaMethod(schema, "input", ctx.processors),
					output: createStandardJSONSchemaMethod(schema, "output", ctx.processors)
				}
			},
			enumerable: false,
			writable: false
		});
		return finalized;
	} catch (_err) {
		throw new Error("Error converting schema to JSON.");
	}
}
function isTransforming(_schema, _ctx) {
	const ctx = _ctx ?? { seen: new Set() };
	if (ctx.seen.has(_schema)) return false;
	ctx.seen.add(_schema);
	const def = _schema._zod.def;
	if (def.type === "transform") return true;
	if (def.type === "array") return isTransforming(def.element, ctx);
	if (def.type === "set") return isTransforming(def.valueType, ctx);
	if (def.type === "lazy") return isTransforming(def.getter(), ctx);
	if (def.type === "promise" || def.type === "optional" || def.type === "nonoptional" || def.type === "nullable" || def.type === "readonly" || def.type === "default" || def.type === "prefault" || def.type === "catch") return isTransforming(def.innerType, ctx);
	if (def.type === "intersection") return isTransforming(def.left, ctx) || isTransforming(def.right, ctx);
	if (def.type === "record" || def.type === "map") return isTransforming(def.keyType, ctx) || isTransforming(def.valueType, ctx);
	if (def.type === "pipe") {
		if (_schema._zod.traits.has("$ZodCodec")) return true;
		return isTransforming(def.in, ctx) || isTransforming(def.out, ctx);
	}
	if (def.type === "object") {
		for (const key in def.shape) if (isTransforming(def.shape[key], ctx)) return true;
		return false;
	}
	if (def.type === "union") {
		for (const option of def.options) if (isTransforming(option, ctx)) return true;
		return false;
	}
	if (def.type === "tuple") {
		for (const item of def.items) if (isTransforming(item, ctx)) return true;
		if (def.rest && isTransforming(def.rest, ctx)) return true;
		return false;
	}
	return false;
}
const createToJSONSchemaMethod = (schema, processors = {}) => (params) => {
	const ctx = initializeContext({
		...params,
		processors
	});
	processSchema(schema, ctx);
	extractDefs(ctx, schema);
	return finalize(ctx, schema);
};
const createStandardJSONSchemaMethod = (schema, io, processors = {}) => (params) => {
	const { libraryOptions, target } = params ?? {};
	const ctx = initializeContext({
		...libraryOptions ?? {},
		target,
		io,
		processors
	});
	processSchema(schema, ctx);
	extractDefs(ctx, schema);
	return finalize(ctx, schema);
};
// node_modules/zod/v4/core/json-schema-processors.js
const narrowMin = (agg, key, value) => {
	if (agg[key] === void 0 || value > agg[key]) agg[key] = value;
};
const narrowMax = (agg, key, value) => {
	if (agg[key] === void 0 || value < agg[key]) agg[key] = value;
};
const narrowBoth = (agg, value) => {
	narrowMin(agg, "minimum", value);
	narrowMax(agg, "maximum", value);
};
const addDivisor = (agg, value) => {
	agg.multipleOf ?? (agg.multipleOf = []);
	if (!agg.multipleOf.includes(value)) agg.multipleOf.push(value);
};
const addPattern = (agg, pattern) => {
	agg.patterns ?? (agg.patterns = new Set());
	agg.patterns.add(pattern);
};
const intersectMime = (agg, mime) => {
	agg.mime = agg.mime ? agg.mime.filter((m) => mime.includes(m)) : [...mime];
};
const setFormat = (agg, format) => {
	agg.format = format;
	if (format.includes("int")) agg.isInt = true;
};
const minContributor = (agg, def) => narrowMin(agg, "minimum", def.minimum);
const maxContributor = (agg, def) => narrowMax(agg, "maximum", def.maximum);
const formatContributor = (ranges) => (agg, def) => {
	setFormat(agg, def.format);
	const [minimum, maximum] = ranges[def.format];
	narrowMin(agg, "minimum", minimum);
	narrowMax(agg, "maximum", maximum);
};
const contributors = {
	greater_than: (agg, def) => narrowMin(agg, def.inclusive ? "minimum" : "exclusiveMinimum", def.value),
	less_than: (agg, def) => narrowMax(agg, def.inclusive ? "maximum" : "exclusiveMaximum", def.value),
	multiple_of: (agg, def) => addDivisor(agg, def.value),
	number_format: formatContributor(require_api.NUMBER_FORMAT_RANGES),
	bigint_format: formatContributor(require_api.BIGINT_FORMAT_RANGES),
	min_length: minContributor,
	max_length: maxContributor,
	length_equals: (agg, def) => narrowBoth(agg, def.length),
	min_size: minContributor,
	max_size: maxContributor,
	size_equals: (agg, def) => narrowBoth(agg, def.size),
	string_format: (agg, def) => {
		setFormat(agg, def.format);
		if (def.pattern) addPattern(agg, def.pattern);
		if (def.format === "base64" || def.format === "base64url") agg.contentEncoding = def.format;
		if (def.local || def.precision === -1) agg.laxFormat = true;
	},
	mime_type: (agg, def) => intersectMime(agg, def.mime)
};
function aggregateChecks(schema) {
	const agg = {};
	const def = schema._zod.def;
	const list = schema._zod.traits.has("$ZodCheck") ? [schema, ...def.checks ?? []] : def.checks ?? [];
	for (const ch of list) contributors[ch._zod.def.check]?.(agg, ch._zod.def);
	const bag = schema._zod.bag;
	if (bag.minimum !== void 0) narrowMin(agg, "minimum", bag.minimum);
	if (bag.exclusiveMinimum !== void 0) narrowMin(agg, "exclusiveMinimum", bag.exclusiveMinimum);
	if (bag.maximum !== void 0) narrowMax(agg, "maximum", bag.maximum);
	if (bag.exclusiveMaximum !== void 0) narrowMax(agg, "exclusiveMaximum", bag.exclusiveMaximum);
	if (bag.multipleOf !== void 0) addDivisor(agg, bag.multipleOf);
	if (bag.format !== void 0) {
		agg.format ?? (agg.format = bag.format);
		if (bag.format.includes("int")) agg.isInt = true;
	}
	if (bag.mime) intersectMime(agg, bag.mime);
	for (const pattern of bag.patterns ?? []) addPattern(agg, pattern);
	return agg;
}
const formatMap = {
	guid: "uuid",
	url: "uri",
	datetime: "date-time",
	json_string: "json-string",
	regex: ""
};
const exactPatterns = new Map([[require_api.base64Charset, require_api.base64], [require_api.base64urlCharset, require_api.base64url]]);
const exactPattern = (p) => exactPatterns.get(p) ?? p;
const stringProcessor = (schema, ctx, _json, _params) => {
	const json = _json;
	json.type = "string";
	const { minimum, maximum, format, patterns, contentEncoding, laxFormat } = aggregateChecks(schema);
	if (typeof minimum === "number") json.minLength = minimum;
	if (typeof maximum === "number") json.maxLength = maximum;
	if (format) {
		json.format = formatMap[format] ?? format;
		if (json.format === "") delete json.format;
		if (format === "time" || laxFormat) delete json.format;
	}
	if (contentEncoding) json.contentEncoding = contentEncoding;
	if (patterns && patterns.size > 0) {
		const patternList = [...patterns].map(exactPattern);
		if (patternList.length === 1) json.pattern = patternList[0].source;
		else if (patternList.length > 1) json.allOf = [...patternList.map((regex) => ({
			...ctx.target === "draft-07" || ctx.target === "draft-04" || ctx.target === "openapi-3.0" ? { type: "string" } : {},
			pattern: regex.source
		}))];
	}
};
const numberProcessor = (schema, ctx, _json, params) => {
	const json = _json;
	const { minimum, maximum, multipleOf, exclusiveMaximum, exclusiveMinimum, isInt } = aggregateChecks(schema);
	json.type = isInt ? "integer" : "number";
	const exMin = typeof exclusiveMinimum === "number" && exclusiveMinimum >= (minimum ?? Number.NEGATIVE_INFINITY);
	const exMax = typeof exclusiveMaximum === "number" && exclusiveMaximum <= (maximum ?? Number.POSITIVE_INFINITY);
	const legacy = ctx.target === "draft-04" || ctx.target === "openapi-3.0";
	if (exMin) {
		if (legacy) {
			json.minimum = exclusiveMinimum;
			json.exclusiveMinimum = true;
		} else json.exclusiveMinimum = exclusiveMinimum;
	} else if (typeof minimum === "number") json.minimum = minimum;
	if (exMax) {
		if (legacy) {
			json.maximum = exclusiveMaximum;
			json.exclusiveMaximum = true;
		} else json.exclusiveMaximum = exclusiveMaximum;
	} else if (typeof maximum === "number") json.maximum = maximum;
	if (multipleOf) {
		const divisors = new Set();
		for (const divisor of multipleOf) if (Number.isFinite(divisor) && divisor !== 0) divisors.add(Math.abs(divisor));
		else handleUnrepresentable(schema, ctx, json, params, `A multipleOf divisor of ${divisor} cannot be represented in JSON Schema`);
		const [first, ...rest] = divisors;
		if (first !== void 0) json.multipleOf = first;
		if (rest.length) json.allOf = [...json.allOf ?? [], ...rest.map((m) => ({ multipleOf: m }))];
	}
};
const neverProcessor = (_schema, _ctx, json, _params) => {
	json.not = {};
};
const enumProcessor = (schema, _ctx, json, _params) => {
	const def = schema._zod.def;
	const values = require_api.getEnumValues(def.entries);
	if (values.length === 0) {
		json.not = {};
		return;
	}
	if (values.every((v) => typeof v === "number")) json.type = "number";
	if (values.every((v) => typeof v === "string")) json.type = "string";
	json.enum = values;
};
const literalProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	if (def.values.length === 0) {
		json.not = {};
		return;
	}
	const vals = [];
	for (const val of def.values) if (val === void 0) {
		if (handleUnrepresentable(schema, ctx, json, params, "Literal `undefined` cannot be represented in JSON Schema")) return;
	} else if (typeof val === "bigint") {
		if (handleUnrepresentable(schema, ctx, json, params, "BigInt literals cannot be represented in JSON Schema")) return;
		vals.push(Number(val));
	} else vals.push(val);
	if (vals.length === 0) {} else if (vals.length === 1) {
		const val = vals[0];
		json.type = val === null ? "null" : typeof val;
		if (ctx.target === "draft-04" || ctx.target === "openapi-3.0") json.enum = [val];
		else json.const = val;
	} else {
		if (vals.every((v) => typeof v === "number")) json.type = "number";
		if (vals.every((v) => typeof v === "string")) json.type = "string";
		if (vals.every((v) => typeof v === "boolean")) json.type = "boolean";
		if (vals.every((v) => v === null)) json.type = "null";
		json.enum = vals;
	}
};
const customProcessor = (schema, ctx, json, params) => {
	handleUnrepresentable(schema, ctx, json, params, "Custom types cannot be represented in JSON Schema");
};
const transformProcessor = (schema, ctx, json, params) => {
	handleUnrepresentable(schema, ctx, json, params, "Transforms cannot be represented in JSON Schema");
};
const arrayProcessor = (schema, ctx, _json, params) => {
	const json = _json;
	const def = schema._zod.def;
	const { minimum, maximum } = aggregateChecks(schema);
	if (typeof minimum === "number") json.minItems = minimum;
	if (typeof maximum === "number") json.maxItems = maximum;
	json.type = "array";
	json.items = processSchema(def.element, ctx, {
		...params,
		path: [...params.path, "items"]
	});
};
function inputOptin(schema) {
	const def = schema._zod.def;
	if (def.type === "pipe" && def.in._zod.traits.has("$ZodTransform")) return inputOptin(def.out);
	if (def.type === "catch") return inputOptin(def.innerType);
	return schema._zod.optin;
}
const objectProcessor = (schema, ctx, _json, params) => {
	const json = _json;
	const def = schema._zod.def;
	const shape = def.shape;
	if (Object.getOwnPropertySymbols(shape).length && handleUnrepresentable(schema, ctx, json, params, "Symbol keys cannot be represented in JSON Schema")) return;
	json.type = "object";
	json.properties = {};
	for (const key in shape) require_api.assignProp(json.properties, key, processSchema(shape[key], ctx, {
		...params,
		path: [
			...params.path,
			"properties",
			key
		]
	}));
	const requiredKeys = [];
	for (const key of Object.keys(shape)) {
		const field = def.shape[key];
		if (ctx.io === "input" ? inputOptin(field) === void 0 : field._zod.optout === void 0) requiredKeys.push(key);
	}
	if (requiredKeys.length > 0) json.required = requiredKeys;
	if (def.catchall?._zod.def.type === "never") json.additionalProperties = false;
	else if (!def.catchall) {
		if (ctx.io === "output") json.additionalProperties = false;
	} else if (def.catchall) json.additionalProperties = processSchema(def.catchall, ctx, {
		...params,
		path: [...params.path, "additionalProperties"]
	});
};
const unionProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	const isExclusive = def.inclusive === false;
	const options = def.options.map((x, i) => processSchema(x, ctx, {
		...params,
		path: [
			...params.path,
			isExclusive ? "oneOf" : "anyOf",
			i
		]
	}));
	if (isExclusive) json.oneOf = options;
	else json.anyOf = options;
};
const intersectionProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	const a = processSchema(def.left, ctx, {
		...params,
		path: [
			...params.path,
			"allOf",
			0
		]
	});
	const b = processSchema(def.right, ctx, {
		...params,
		path: [
			...params.path,
			"allOf",
			1
		]
	});
	const isSimpleIntersection = (val) => "allOf" in val && Object.keys(val).length === 1;
	const allOf = [...isSimpleIntersection(a) ? a.allOf : [a], ...isSimpleIntersection(b) ? b.allOf : [b]];
	json.allOf = allOf;
	ctx.intersections.push(allOf);
};
const nullableProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	const inner = processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	if (ctx.target === "openapi-3.0") {
		seen.ref = def.innerType;
		json.nullable = true;
	} else json.anyOf = [inner, { type: "null" }];
};
const nonoptionalProcessor = (schema, ctx, _json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
};
const UNREPRESENTABLE_DEFAULT = Symbol();
function serializeDefaultValue(value, schema, ctx, json, params) {
	let unrepresentable = false;
	const serialized = JSON.stringify(value, (_, val) => {
		if (typeof val !== "bigint") return val;
		unrepresentable = true;
		return null;
	});
	if (!unrepresentable) return JSON.parse(serialized);
	handleUnrepresentable(schema, ctx, json, params, "BigInt defaults cannot be represented in JSON Schema");
	return UNREPRESENTABLE_DEFAULT;
}
const defaultProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	const value = serializeDefaultValue(def.defaultValue, schema, ctx, json, params);
	if (value !== UNREPRESENTABLE_DEFAULT) json.default = value;
};
const prefaultProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	if (ctx.io !== "input") return;
	const value = serializeDefaultValue(def.defaultValue, schema, ctx, json, params);
	if (value !== UNREPRESENTABLE_DEFAULT) json._prefault = value;
};
const catchProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	let catchValue;
	try {
		catchValue = def.catchValue(void 0);
	} catch {
		handleUnrepresentable(schema, ctx, json, params, "Dynamic catch values are not supported in JSON Schema");
		return;
	}
	json.default = catchValue;
};
const pipeProcessor = (schema, ctx, _json, params) => {
	const def = schema._zod.def;
	const inIsTransform = def.in._zod.traits.has("$ZodTransform");
	const innerType = ctx.io === "input" ? inIsTransform ? def.out : def.in : def.out;
	processSchema(innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = innerType;
};
const readonlyProcessor = (schema, ctx, json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
	json.readOnly = true;
};
const optionalProcessor = (schema, ctx, _json, params) => {
	const def = schema._zod.def;
	processSchema(def.innerType, ctx, params);
	const seen = ctx.seen.get(schema);
	seen.ref = def.innerType;
};
// node_modules/zod/v4/classic/errors.js
const _installedErrorProtos = new WeakSet([Object.prototype, Error.prototype]);
function _lazyMethod(proto, key, make) {
	Object.defineProperty(proto, key, {
		configurable: true,
		enumerable: false,
		get() {
			const value = make(this);
			Object.defineProperty(this, key, {
				value,
				configurable: true,
				writable: true
			});
			return value;
		},
		set(value) {
			Object.defineProperty(this, key, {
				value,
				configurable: true,
				writable: true
			});
		}
	});
}
const initializer = (inst, issues) => {
	require_api.$ZodError.init(inst, issues);
	inst.name = "ZodError";
	const proto = Object.getPrototypeOf(inst);
	if (_installedErrorProtos.has(proto)) return;
	_installedErrorProtos.add(proto);
	_lazyMethod(proto, "format", (self) => (mapper) => require_api.formatError(self, mapper));
	_lazyMethod(proto, "flatten", (self) => (mapper) => require_api.flattenError(self, mapper));
	_lazyMethod(proto, "addIssue", (self) => (issue) => {
		self.issues.push(issue);
		self.message = JSON.stringify(self.issues, require_api.jsonStringifyReplacer, 2);
	});
	_lazyMethod(proto, "addIssues", (self) => (issues) => {
		self.issues.push(...issues);
		self.message = JSON.stringify(self.issues, require_api.jsonStringifyReplacer, 2);
	});
	Object.defineProperty(proto, "isEmpty", {
		configurable: true,
		enumerable: false,
		get() {
			return this.issues.length === 0;
		}
	});
};
const ZodRealError = require_api.$constructor("ZodError", initializer, void 0, { Parent: Error });
// node_modules/zod/v4/classic/parse.js
const parse = require_api._parse(ZodRealError);
const parseAsync = require_api._parseAsync(ZodRealError);
const safeParse = require_api._safeParse(ZodRealError);
const safeParseAsync = require_api._safeParseAsync(ZodRealError);
const encode = require_api._encode(ZodRealError);
const decode = require_api._decode(ZodRealError);
const encodeAsync = require_api._encodeAsync(ZodRealError);
const decodeAsync = require_api._decodeAsync(ZodRealError);
const safeEncode = require_api._safeEncode(ZodRealError);
const safeDecode = require_api._safeDecode(ZodRealError);
const safeEncodeAsync = require_api._safeEncodeAsync(ZodRealError);
const safeDecodeAsync = require_api._safeDecodeAsync(ZodRealError);
// node_modules/zod/v4/classic/schemas.js
function _ensureDefaultLocale() {
	if (!require_api.globalConfig.localeError) require_api.config(en_default());
}
function _ensureDefaultMemoizer() {
	if (!require_api.globalConfig.memoizer) require_api.config({ memoizer: memoizer() });
}
const ZodType = require_api.$constructor("ZodType", (inst, def) => {
	_ensureDefaultLocale();
	require_api.$ZodType.init(inst, def);
	inst.def = def;
	inst.type = def.type;
	return inst;
}, {
	check(...chks) {
		const def = this.def;
		return this.clone(require_api.mergeDefs(def, { checks: [...def.checks ?? [], ...chks.map((ch) => typeof ch === "function" ? { _zod: {
			check: ch,
			def: { check: "custom" },
			onattach: []
		} } : ch)] }), { parent: true });
	},
	with(...chks) {
		return this.check(...chks);
	},
	clone(def, params) {
		return require_api.clone(this, def, params);
	},
	brand() {
		return this;
	},
	register(reg, meta) {
		reg.add(this, meta);
		return this;
	},
	refine(check, params) {
		return this.check(refine(check, params));
	},
	superRefine(refinement, params) {
		return this.check(superRefine(refinement, params));
	},
	overwrite(fn) {
		return this.check(require_api._overwrite(fn));
	},
	optional() {
		return optional(this);
	},
	exactOptional() {
		return exactOptional(this);
	},
	nullable() {
		return nullable(this);
	},
	nullish() {
		return optional(nullable(this));
	},
	nonoptional(params) {
		return nonoptional(this, params);
	},
	array() {
		return array(this);
	},
	or(arg) {
		return union([this, arg]);
	},
	and(arg) {
		return intersection(this, arg);
	},
	transform(tx) {
		return pipe(this, transform(tx));
	},
	default(d) {
		return _default(this, d);
	},
	prefault(d) {
		return prefault(this, d);
	},
	catch(params) {
		return _catch(this, params);
	},
	pipe(target) {
		return pipe(this, target);
	},
	readonly() {
		return readonly(this);
	},
	describe(description) {
		const cl = this.clone();
		globalRegistry.add(cl, { description });
		return cl;
	},
	meta(...args) {
		if (args.length === 0) return globalRegistry.get(this);
		const cl = this.clone();
		globalRegistry.add(cl, args[0]);
		return cl;
	},
	isOptional() {
		return this.safeParse(void 0).success;
	},
	isNullable() {
		return this.safeParse(null).success;
	},
	apply(fn, ...args) {
		return args.length === 0 ? fn(this) : fn(this, ...args);
	},
	get "~standard"() {
		return require_api.hide(this, "~standard", {
			...require_api.standardProps(this),
			jsonSchema: {
				input: createStandardJSONSchemaMethod(this, "input"),
				output: createStandardJSONSchemaMethod(this, "output")
			}
		});
	},
	set "~standard"(value) {
		require_api.own(this, "~standard", value);
	},
	parse: function _parse(data, params) {
		return parse(this, data, params, { callee: _parse });
	},
	parseAsync: async function _parseAsync(data, params) {
		return await parseAsync(this, data, params, { callee: _parseAsync });
	},
	safeParse(data, params) {
		return safeParse(this, data, params);
	},
	async safeParseAsync(data, params) {
		return safeParseAsync(this, data, params);
	},
	get spa() {
		return this?.safeParseAsync;
	},
	set spa(value) {
		require_api.own(this, "spa", value);
	},
	validate(data, params) {
		return require_api.validate(this, data, params);
	},
	validateAsync(data, params) {
		return require_api.validateAsync(this, data, params);
	},
	encode: function _encode(data, params) {
		return encode(this, data, params, { callee: _encode });
	},
	decode: function _decode(data, params) {
		return decode(this, data, params, { callee: _decode });
	},
	encodeAsync: async function _encodeAsync(data, params) {
		return await encodeAsync(this, data, params, { callee: _encodeAsync });
	},
	decodeAsync: async function _decodeAsync(data, params) {
		return await decodeAsync(this, data, params, { callee: _decodeAsync });
	},
	safeEncode(data, params) {
		return safeEncode(this, data, params);
	},
	safeDecode(data, params) {
		return safeDecode(this, data, params);
	},
	async safeEncodeAsync(data, params) {
		return safeEncodeAsync(this, data, params);
	},
	async safeDecodeAsync(data, params) {
		return safeDecodeAsync(this, data, params);
	},
	toJSONSchema(params) {
		return createToJSONSchemaMethod(this, {})(params);
	},
	get description() {
		return globalRegistry.get(this)?.description;
	},
	get _def() {
		return this._zod.def;
	}
});
const _ZodString = require_api.$constructor("_ZodString", (inst, def) => {
	require_api.$ZodString.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => stringProcessor(inst, ctx, json, params);
}, require_api.derived({
	format: (inst) => aggregateChecks(inst).format ?? null,
	minLength: (inst) => aggregateChecks(inst).minimum ?? null,
	maxLength: (inst) => aggregateChecks(inst).maximum ?? null
}, {
	regex(...args) {
		return this.check(require_api._regex(...args));
	},
	includes(...args) {
		return this.check(require_api._includes(...args));
	},
	startsWith(...args) {
		return this.check(require_api._startsWith(...args));
	},
	endsWith(...args) {
		return this.check(require_api._endsWith(...args));
	},
	min(...args) {
		return this.check(require_api._minLength(...args));
	},
	max(...args) {
		return this.check(require_api._maxLength(...args));
	},
	length(...args) {
		return this.check(require_api._length(...args));
	},
	nonempty(...args) {
		return this.check(require_api._minLength(1, ...args));
	},
	lowercase(params) {
		return this.check(require_api._lowercase(params));
	},
	uppercase(params) {
		return this.check(require_api._uppercase(params));
	},
	trim() {
		return this.check(require_api._trim());
	},
	normalize(...args) {
		return this.check(require_api._normalize(...args));
	},
	toLowerCase() {
		return this.check(require_api._toLowerCase());
	},
	toUpperCase() {
		return this.check(require_api._toUpperCase());
	},
	slugify() {
		return this.check(require_api._slugify());
	}
}));
const ZodString = require_api.$constructor("ZodString", (inst, def) => {
	require_api.$ZodString.init(inst, def);
	_ZodString.init(inst, def);
}, {
	email(params) {
		return this.check(require_api._email(ZodEmail, params));
	},
	url(params) {
		return this.check(require_api._url(ZodURL, params));
	},
	jwt(params) {
		return this.check(require_api._jwt(ZodJWT, params));
	},
	emoji(params) {
		return this.check(require_api._emoji(ZodEmoji, params));
	},
	guid(params) {
		return this.check(require_api._guid(ZodGUID, params));
	},
	uuid(params) {
		return this.check(require_api._uuid(ZodUUID, params));
	},
	uuidv4(params) {
		return this.check(require_api._uuidv4(ZodUUID, params));
	},
	uuidv6(params) {
		return this.check(require_api._uuidv6(ZodUUID, params));
	},
	uuidv7(params) {
		return this.check(require_api._uuidv7(ZodUUID, params));
	},
	nanoid(params) {
		return this.check(require_api._nanoid(ZodNanoID, params));
	},
	cuid(params) {
		return this.check(require_api._cuid(ZodCUID, params));
	},
	cuid2(params) {
		return this.check(require_api._cuid2(ZodCUID2, params));
	},
	ulid(params) {
		return this.check(require_api._ulid(ZodULID, params));
	},
	base64(params) {
		return this.check(require_api._base64(ZodBase64, params));
	},
	base64url(params) {
		return this.check(require_api._base64url(ZodBase64URL, params));
	},
	xid(params) {
		return this.check(require_api._xid(ZodXID, params));
	},
	ksuid(params) {
		return this.check(require_api._ksuid(ZodKSUID, params));
	},
	ipv4(params) {
		return this.check(require_api._ipv4(ZodIPv4, params));
	},
	ipv6(params) {
		return this.check(require_api._ipv6(ZodIPv6, params));
	},
	cidrv4(params) {
		return this.check(require_api._cidrv4(ZodCIDRv4, params));
	},
	cidrv6(params) {
		return this.check(require_api._cidrv6(ZodCIDRv6, params));
	},
	e164(params) {
		return this.check(require_api._e164(ZodE164, params));
	},
	datetime(params) {
		return this.check(require_api._isoDateTime(ZodISODateTime, params));
	},
	date(params) {
		return this.check(require_api._isoDate(ZodISODate, params));
	},
	time(params) {
		return this.check(require_api._isoTime(ZodISOTime, params));
	},
	duration(params) {
		return this.check(require_api._isoDuration(ZodISODuration, params));
	}
});
function string(params) {
	return require_api._string(ZodString, params);
}
const ZodStringFormat = require_api.$constructor("ZodStringFormat", (inst, def) => {
	require_api.$ZodStringFormat.init(inst, def);
	_ZodString.init(inst, def);
});
const ZodISODateTime = require_api.$constructor("ZodISODateTime", (inst, def) => {
	require_api.$ZodISODateTime.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodISODate = require_api.$constructor("ZodISODate", (inst, def) => {
	require_api.$ZodISODate.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodISOTime = require_api.$constructor("ZodISOTime", (inst, def) => {
	require_api.$ZodISOTime.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodISODuration = require_api.$constructor("ZodISODuration", (inst, def) => {
	require_api.$ZodISODuration.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodEmail = require_api.$constructor("ZodEmail", (inst, def) => {
	require_api.$ZodEmail.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodGUID = require_api.$constructor("ZodGUID", (inst, def) => {
	require_api.$ZodGUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodUUID = require_api.$constructor("ZodUUID", (inst, def) => {
	require_api.$ZodUUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodURL = require_api.$constructor("ZodURL", (inst, def) => {
	require_api.$ZodURL.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodEmoji = require_api.$constructor("ZodEmoji", (inst, def) => {
	require_api.$ZodEmoji.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodNanoID = require_api.$constructor("ZodNanoID", (inst, def) => {
	require_api.$ZodNanoID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCUID = require_api.$constructor("ZodCUID", (inst, def) => {
	require_api.$ZodCUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCUID2 = require_api.$constructor("ZodCUID2", (inst, def) => {
	require_api.$ZodCUID2.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodULID = require_api.$constructor("ZodULID", (inst, def) => {
	require_api.$ZodULID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodXID = require_api.$constructor("ZodXID", (inst, def) => {
	require_api.$ZodXID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodKSUID = require_api.$constructor("ZodKSUID", (inst, def) => {
	require_api.$ZodKSUID.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodIPv4 = require_api.$constructor("ZodIPv4", (inst, def) => {
	require_api.$ZodIPv4.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodIPv6 = require_api.$constructor("ZodIPv6", (inst, def) => {
	require_api.$ZodIPv6.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCIDRv4 = require_api.$constructor("ZodCIDRv4", (inst, def) => {
	require_api.$ZodCIDRv4.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodCIDRv6 = require_api.$constructor("ZodCIDRv6", (inst, def) => {
	require_api.$ZodCIDRv6.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodBase64 = require_api.$constructor("ZodBase64", (inst, def) => {
	require_api.$ZodBase64.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodBase64URL = require_api.$constructor("ZodBase64URL", (inst, def) => {
	require_api.$ZodBase64URL.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodE164 = require_api.$constructor("ZodE164", (inst, def) => {
	require_api.$ZodE164.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodJWT = require_api.$constructor("ZodJWT", (inst, def) => {
	require_api.$ZodJWT.init(inst, def);
	ZodStringFormat.init(inst, def);
});
const ZodNumber = require_api.$constructor("ZodNumber", (inst, def) => {
	require_api.$ZodNumber.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => numberProcessor(inst, ctx, json, params);
	inst.isFinite = true;
}, require_api.derived({
	minValue: (inst) => {
		const { minimum, exclusiveMinimum } = aggregateChecks(inst);
		return Math.max(minimum ?? Number.NEGATIVE_INFINITY, exclusiveMinimum ?? Number.NEGATIVE_INFINITY);
	},
	maxValue: (inst) => {
		const { maximum, exclusiveMaximum } = aggregateChecks(inst);
		return Math.min(maximum ?? Number.POSITIVE_INFINITY, exclusiveMaximum ?? Number.POSITIVE_INFINITY);
	},
	isInt: (inst) => {
		const { isInt, multipleOf } = aggregateChecks(inst);
		return !!isInt || !!multipleOf?.some(Number.isSafeInteger);
	},
	format: (inst) => aggregateChecks(inst).format ?? null
}, {
	gt(value, params) {
		return this.check(require_api._gt(value, params));
	},
	gte(value, params) {
		return this.check(require_api._gte(value, params));
	},
	min(value, params) {
		return this.check(require_api._gte(value, params));
	},
	lt(value, params) {
		return this.check(require_api._lt(value, params));
	},
	lte(value, params) {
		return this.check(require_api._lte(value, params));
	},
	max(value, params) {
		return this.check(require_api._lte(value, params));
	},
	int(params) {
		return this.check(int(params));
	},
	safe(params) {
		return this.check(int(params));
	},
	positive(params) {
		return this.check(require_api._gt(0, params));
	},
	nonnegative(params) {
		return this.check(require_api._gte(0, params));
	},
	negative(params) {
		return this.check(require_api._lt(0, params));
	},
	nonpositive(params) {
		return this.check(require_api._lte(0, params));
	},
	multipleOf(value, params) {
		return this.check(require_api._multipleOf(value, params));
	},
	step(value, params) {
		return this.check(require_api._multipleOf(value, params));
	},
	finite() {
		return this;
	}
}));
const ZodNumberFormat = require_api.$constructor("ZodNumberFormat", (inst, def) => {
	require_api.$ZodNumberFormat.init(inst, def);
	ZodNumber.init(inst, def);
});
function int(params) {
	return require_api._int(ZodNumberFormat, params);
}
const ZodUnknown = require_api.$constructor("ZodUnknown", (inst, def) => {
	require_api.$ZodUnknown.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => void 0;
});
function unknown() {
	return require_api._unknown(ZodUnknown);
}
const ZodNever = require_api.$constructor("ZodNever", (inst, def) => {
	require_api.$ZodNever.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => neverProcessor(inst, ctx, json, params);
});
function never(params) {
	return require_api._never(ZodNever, params);
}
const ZodArray = require_api.$constructor("ZodArray", (inst, def) => {
	_ensureDefaultMemoizer();
	require_api.$ZodArray.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => arrayProcessor(inst, ctx, json, params);
	inst.element = def.element;
}, {
	min(n, params) {
		return this.check(require_api._minLength(n, params));
	},
	nonempty(params) {
		return this.check(require_api._minLength(1, params));
	},
	max(n, params) {
		return this.check(require_api._maxLength(n, params));
	},
	length(n, params) {
		return this.check(require_api._length(n, params));
	},
	unwrap() {
		return this.element;
	}
});
function array(element, params) {
	return require_api._array(ZodArray, element, params);
}
const ZodObject = require_api.$constructor("ZodObject", (inst, def) => {
	_ensureDefaultMemoizer();
	require_api.$ZodObjectJIT.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => objectProcessor(inst, ctx, json, params);
	require_api.installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
}, {
	keyof() {
		return _enum(Object.keys(this._zod.def.shape));
	},
	catchall(catchall) {
		return this.clone(require_api.mergeDefs(this._zod.def, { catchall }));
	},
	passthrough() {
		return this.clone(require_api.mergeDefs(this._zod.def, { catchall: unknown() }));
	},
	loose() {
		return this.clone(require_api.mergeDefs(this._zod.def, { catchall: unknown() }));
	},
	strict() {
		return this.clone(require_api.mergeDefs(this._zod.def, { catchall: never() }));
	},
	strip() {
		return this.clone(require_api.mergeDefs(this._zod.def, { catchall: void 0 }));
	},
	extend(incoming) {
		return require_api.extend(this, incoming);
	},
	safeExtend(incoming) {
		return require_api.safeExtend(this, incoming);
	},
	merge(other) {
		return require_api.merge(this, other);
	},
	pick(mask) {
		return require_api.pick(this, mask);
	},
	omit(mask) {
		return require_api.omit(this, mask);
	},
	partial(...args) {
		return require_api.partial(ZodOptional, this, args[0]);
	},
	exactPartial(...args) {
		return require_api.partial(ZodExactOptional, this, args[0], "exactPartial");
	},
	required(...args) {
		return require_api.required(ZodNonOptional, this, args[0]);
	}
});
function strictObject(shape, params) {
	return new ZodObject({
		type: "object",
		shape,
		catchall: never(),
		...require_api.normalizeParams(params)
	});
}
const ZodUnion = require_api.$constructor("ZodUnion", (inst, def) => {
	require_api.$ZodUnion.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => unionProcessor(inst, ctx, json, params);
	inst.options = def.options;
});
function union(options, params) {
	return new ZodUnion({
		type: "union",
		options,
		...require_api.normalizeParams(params)
	});
}
const ZodIntersection = require_api.$constructor("ZodIntersection", (inst, def) => {
	require_api.$ZodIntersection.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => intersectionProcessor(inst, ctx, json, params);
});
function intersection(left, right) {
	return new ZodIntersection({
		type: "intersection",
		left,
		right
	});
}
const ZodEnum = require_api.$constructor("ZodEnum", (inst, def) => {
	require_api.$ZodEnum.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => enumProcessor(inst, ctx, json, params);
	inst.enum = def.entries;
	inst.options = [...inst._zod.values];
	const keys = new Set(Object.keys(def.entries));
	inst.extract = (values, params) => {
		const newEntries = {};
		for (const value of values) if (keys.has(value)) newEntries[value] = def.entries[value];
		else throw new Error(`Key ${value} not found in enum`);
		return new ZodEnum({
			...def,
			checks: [],
			...require_api.normalizeParams(params),
			entries: newEntries
		});
	};
	inst.exclude = (values, params) => {
		const newEntries = { ...def.entries };
		for (const value of values) if (keys.has(value)) delete newEntries[value];
		else throw new Error(`Key ${value} not found in enum`);
		return new ZodEnum({
			...def,
			checks: [],
			...require_api.normalizeParams(params),
			entries: newEntries
		});
	};
});
function _enum(values, params) {
	const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
	return new ZodEnum({
		type: "enum",
		entries,
		...require_api.normalizeParams(params)
	});
}
const ZodLiteral = require_api.$constructor("ZodLiteral", (inst, def) => {
	require_api.$ZodLiteral.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => literalProcessor(inst, ctx, json, params);
	inst.values = new Set(def.values);
	Object.defineProperty(inst, "value", { get() {
		if (def.values.length > 1) throw new Error("This schema contains multiple valid literal values. Use `.values` instead.");
		return def.values[0];
	} });
});
function literal(value, params) {
	return new ZodLiteral({
		type: "literal",
		values: Array.isArray(value) ? value : [value],
		...require_api.normalizeParams(params)
	});
}
const ZodTransform = require_api.$constructor("ZodTransform", (inst, def) => {
	_ensureDefaultMemoizer();
	require_api.$ZodTransform.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => transformProcessor(inst, ctx, json, params);
	inst._zod.parse = (payload, _ctx) => {
		if (_ctx.direction === "backward") throw new require_api.$ZodEncodeError(inst.constructor.name);
		payload.addIssue = (issue$1) => {
			if (typeof issue$1 === "string") payload.issues.push(require_api.issue(issue$1, payload.value, def));
			else {
				const _issue = issue$1;
				if (_issue.fatal) _issue.continue = false;
				_issue.code ?? (_issue.code = "custom");
				if (!("input" in _issue)) _issue.input = payload.value;
				_issue.inst ?? (_issue.inst = inst);
				payload.issues.push(require_api.issue(_issue));
			}
		};
		const output = def.transform(payload.value, payload);
		if (output instanceof Promise) return output.then((output) => {
			payload.value = output;
			return payload;
		});
		payload.value = output;
		return payload;
	};
});
function transform(fn) {
	return new ZodTransform({
		type: "transform",
		transform: fn
	});
}
const ZodOptional = require_api.$constructor("ZodOptional", (inst, def) => {
	require_api.$ZodOptional.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => optionalProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function optional(innerType) {
	return new ZodOptional({
		type: "optional",
		innerType
	});
}
const ZodExactOptional = require_api.$constructor("ZodExactOptional", (inst, def) => {
	require_api.$ZodExactOptional.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => optionalProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function exactOptional(innerType) {
	return new ZodExactOptional({
		type: "optional",
		innerType
	});
}
const ZodNullable = require_api.$constructor("ZodNullable", (inst, def) => {
	require_api.$ZodNullable.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => nullableProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function nullable(innerType) {
	return new ZodNullable({
		type: "nullable",
		innerType
	});
}
const ZodDefault = require_api.$constructor("ZodDefault", (inst, def) => {
	require_api.$ZodDefault.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => defaultProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
	inst.removeDefault = inst.unwrap;
});
function _default(innerType, defaultValue) {
	return new ZodDefault({
		type: "default",
		innerType,
		get defaultValue() {
			return typeof defaultValue === "function" ? defaultValue() : require_api.shallowClone(defaultValue);
		}
	});
}
const ZodPrefault = require_api.$constructor("ZodPrefault", (inst, def) => {
	require_api.$ZodPrefault.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => prefaultProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function prefault(innerType, defaultValue) {
	return new ZodPrefault({
		type: "prefault",
		innerType,
		get defaultValue() {
			return typeof defaultValue === "function" ? defaultValue() : require_api.shallowClone(defaultValue);
		}
	});
}
const ZodNonOptional = require_api.$constructor("ZodNonOptional", (inst, def) => {
	require_api.$ZodNonOptional.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => nonoptionalProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function nonoptional(innerType, params) {
	return new ZodNonOptional({
		type: "nonoptional",
		innerType,
		...require_api.normalizeParams(params)
	});
}
const ZodCatch = require_api.$constructor("ZodCatch", (inst, def) => {
	require_api.$ZodCatch.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => catchProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
	inst.removeCatch = inst.unwrap;
});
function _catch(innerType, catchValue) {
	return new ZodCatch({
		type: "catch",
		innerType,
		catchValue: typeof catchValue === "function" ? catchValue : require_api.constantCatch(catchValue)
	});
}
const ZodPipe = require_api.$constructor("ZodPipe", (inst, def) => {
	require_api.$ZodPipe.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => pipeProcessor(inst, ctx, json, params);
	inst.in = def.in;
	inst.out = def.out;
});
function pipe(in_, out) {
	return new ZodPipe({
		type: "pipe",
		in: in_,
		out
	});
}
const ZodReadonly = require_api.$constructor("ZodReadonly", (inst, def) => {
	require_api.$ZodReadonly.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => readonlyProcessor(inst, ctx, json, params);
	inst.unwrap = () => inst._zod.def.innerType;
});
function readonly(innerType) {
	return new ZodReadonly({
		type: "readonly",
		innerType
	});
}
const ZodCustom = require_api.$constructor("ZodCustom", (inst, def) => {
	require_api.$ZodCustom.init(inst, def);
	ZodType.init(inst, def);
	inst._zod.processJSONSchema = (ctx, json, params) => customProcessor(inst, ctx, json, params);
});
function refine(fn, _params = {}) {
	return require_api._refine(ZodCustom, fn, _params);
}
function superRefine(fn, params) {
	return require_api._superRefine(fn, params);
}
// src/gate/manifest/problem-fields.ts
const path$1 = string().min(1);
const problemShape = {
	problem: string().describe("A built-in problem, such as schur:colors=3,n=14, in place of a formula").optional(),
	encoding: _enum(require_rules.ENCODING_FORMATS).describe("The problem's encoding, where detection is not wanted").optional(),
	value: int().describe("The problem's exact value; the problem then leaves out the parameter that moves").optional(),
	witness: path$1.describe("With a value: the model, relative to the manifest").optional()
};
function refutationsField(cubes) {
	const byCubes = strictObject(cubes).required({
		cubes: true,
		leaves: true
	});
	return array(union([path$1, byCubes], "expected a path, or an object with cubes and leaves")).describe("With a value: its proofs, relative to the manifest, in ascending order of the parameter").optional();
}
const VALUE_FIELDS = [
	"value",
	"witness",
	"refutations"
];
const BESIDE_A_VALUE = [
	"name",
	"problem",
	"expect",
	...VALUE_FIELDS
];
function graphFileOf({ problem, value }) {
	if (problem === void 0) return void 0;
	if (value === void 0) return require_spec.parseProblem(problem).graphFile;
	const claim = require_value_claim.parseValueClaim(problem, value);
	return claim.at(claim.witnessAt).graphFile;
}
function refineProblem(entry, context) {
	const flaw = (field, message = "missing") => context.addIssue({
		code: "custom",
		path: [field],
		message
	});
	const has = (field) => entry[field] !== void 0;
	if (VALUE_FIELDS.some(has)) {
		for (const field of ["problem", ...VALUE_FIELDS]) if (!has(field)) flaw(field);
		for (const field of Object.keys(entry)) if (!BESIDE_A_VALUE.includes(field)) flaw(field, "does not go with a value");
	} else {
		if (!has("problem") && !has("formula")) flaw("formula");
		if (!has("certificate") && !has("cubes")) flaw("certificate");
		if (has("encoding") && !has("problem")) flaw("encoding", "goes only with a problem");
		if (has("outputFormula") && has("problem")) flaw("outputFormula", "does not go with a problem");
	}
	try {
		if (require_main.placeholdersIn(entry.problem ?? "").length === 0) graphFileOf(entry);
	} catch (error) {
		if (!(error instanceof require_core.UsageError)) throw error;
		flaw("problem", error.message);
	}
}
function locateProblemFiles(entry, locate) {
	const at = (path) => locate(path);
	return {
		graph: locate(graphFileOf(entry)),
		witness: locate(entry.witness),
		refutations: entry.refutations?.map((part) => typeof part === "string" ? at(part) : {
			...part,
			cubes: at(part.cubes),
			leaves: at(part.leaves),
			cover: locate(part.cover)
		})
	};
}
// src/gate/manifest/entries.ts
const CUBE_NUMBER = "n";
const locate = (path, { base }) => require_core.displayPath((0, node_path.resolve)(base, path.replaceAll("\\", "/")));
function failing(claim, code, message, place) {
	return {
		...claim,
		fault: claim.fault ?? {
			status: "rejected",
			error: {
				code,
				message,
				...place
			}
		}
	};
}
function nameOfWhole(parts) {
	const wholes = new Set(parts.map((part) => part.replace(/\.[^./]*$/, "")));
	const [whole] = wholes;
	return parts.length > 1 && wholes.size === 1 && /\.[^./]+$/.test(whole) && !(0, node_fs.existsSync)(whole) ? whole : parts.join(" + ");
}
function literalClaim({ certificate, ...entry }, origin) {
	const at = (path) => path === void 0 ? void 0 : locate(path, origin);
	const parts = Array.isArray(certificate) ? certificate.map((part) => locate(part, origin)) : void 0;
	const whole = parts ? nameOfWhole(parts) : at(certificate);
	const claim = {
		...entry,
		formula: at(entry.formula),
		certificate: whole,
		outputFormula: at(entry.outputFormula),
		cubes: at(entry.cubes),
		leaves: at(entry.leaves),
		cover: at(entry.cover),
		...parts && { parts: [{
			whole,
			parts
		}] },
		workspace: origin.workspace,
		listedAt: origin.listedAt
	};
	try {
		return {
			...claim,
			...locateProblemFiles(entry, at)
		};
	} catch (error) {
		if (!(error instanceof require_core.UsageError)) throw error;
		return failing({
			...claim,
			refutations: [],
			witness: at(entry.witness)
		}, "invalid-manifest", `"problem": ${error.message}`, origin.listedAt);
	}
}
function findUnbound(entry, matched) {
	const bound = require_main.placeholdersIn(matched);
	let flaw;
	require_map_texts.mapTexts(entry, (text, field) => {
		for (const name of require_main.placeholdersIn(text)) {
			const isCubeNumber = field === "leaves" && name === CUBE_NUMBER;
			if (isCubeNumber && bound.includes(name)) flaw ??= `{${name}} is the cube's number in "leaves": give it another name in ${matched}`;
			if (!isCubeNumber && !bound.includes(name)) flaw ??= `"${field}" has {${name}}, but ${matched}, which is matched against the files, lacks it`;
		}
		return text;
	});
	return flaw;
}
function filledClaim(entry, bindings, origin, matched) {
	const { tree } = origin;
	const claim = literalClaim(require_map_texts.mapTexts(entry, (text) => require_main.fillIn(text, bindings)), origin);
	const joined = require_check.pathsOf(claim).flatMap((path) => {
		const isListed = claim.parts?.some(({ whole }) => whole === path);
		const isWhole = tree.isStored(path) && !(matched?.parts && tree.locate(path) === matched.path);
		const file = isListed || isWhole ? void 0 : tree.joinedAt(path);
		return file ? {
			...file,
			path
		} : [];
	});
	const { parts = [], fault } = require_accounting.partFields(joined);
	return joined.length > 0 ? {
		...claim,
		parts: [...claim.parts ?? [], ...parts],
		fault: claim.fault ?? fault
	} : claim;
}
function expandEntry(entry, origin) {
	const { base, workspace, listedAt, tree } = origin;
	const [pattern] = [entry.certificate ?? entry.cubes ?? entry.witness ?? ""].flat();
	const flaw = findUnbound(entry, pattern);
	if (flaw) return [failing({ listedAt }, "invalid-manifest", flaw, listedAt)];
	if (require_main.placeholdersIn(pattern).length === 0) {
		const path = locate(require_main.fillIn(pattern, new Map()), origin);
		const inParts = typeof entry.certificate === "string" && tree.isStored(path) ? tree.joinedAt(path) : void 0;
		return [void 0, ...inParts ? [inParts] : []].map((file) => filledClaim(entry, new Map(), origin, file));
	}
	const matches = require_main.matchPattern(pattern, base, workspace, tree);
	if (matches.length === 0) {
		const message = `no file matches ${pattern}: commit the files, or correct or remove the entry`;
		return [failing({
			certificate: locate(pattern, origin),
			listedAt
		}, "nothing-to-check", message, listedAt)];
	}
	return matches.map(({ bindings, file }) => {
		const claim = filledClaim(entry, bindings, origin, file);
		const { formula } = claim;
		if (formula === void 0 || (0, node_fs.existsSync)(formula) || tree.joinedAt(formula)) return claim;
		return failing(claim, "unreadable-file", `${require_core.displayPath(file.path)} fits ${pattern}, but its formula ${formula} is not there: commit it`, listedAt);
	});
}
// src/gate/manifest/cube-fields.ts
const path = (what) => string().min(1).describe(`${what}, relative to the manifest`);
const cubeShape = {
	cubes: path("The iCNF file of a cube-and-conquer proof").optional(),
	leaves: path("With cubes: their certificates, with {n} for the cube's number from 1").regex(/\{n(?::\d\d?)?\}/, "expected {n} for the cube's number, as in \"leaf{n}.lrat\"").optional(),
	cover: path("With cubes: a refutation of the negated cubes").optional(),
	cubeUnits: _enum(require_details.CUBE_UNITS).describe("Where a leaf has its cube's unit clauses; by default first").optional()
};
const cubeShapeV2 = {
	...cubeShape,
	leaves: path("With cubes: their certificates, with {n} for the cube's number from 1, or * for natural order").regex(/\{n(?::\d\d?)?\}|\*/, "expected {n} for the cube's number, or a wildcard, as in \"leaf{n}.lrat\"").optional()
};
function refineCubes(entry, context) {
	const has = (field) => entry[field] !== void 0;
	const flaw = (field, message) => context.addIssue({
		code: "custom",
		path: [field],
		message
	});
	if (!Object.keys(cubeShape).some(has)) return;
	for (const field of ["cubes", "leaves"]) if (!has(field)) flaw(field, "missing");
	for (const field of ["certificate", "outputFormula"]) if (has(field)) flaw(field, "does not go with cubes");
}
// src/gate/manifest/schema.ts
const expectation = (pattern, help) => string().regex(new RegExp(pattern), `expected ${help}`).describe(help).optional();
const entryV1 = strictObject({
	name: string().min(1).describe("A label for this check, copied into its verdict").optional(),
	formula: path("The DIMACS, OPB or WCNF file").optional(),
	certificate: path("The proof or model").optional(),
	outputFormula: path("The formula that a VeriPB proof's output section speaks of").optional(),
	format: _enum(require_core.CERTIFICATE_FORMATS).describe("The certificate's format, where detection is not wanted").optional(),
	expect: expectation(require_core.EXPECTATION_PATTERN, require_core.EXPECTATION_HELP),
	sha256: string().regex(/^[0-9a-fA-F]{64}$/, "expected 64 hex digits").describe("Pins the formula's file").optional(),
	...problemShape,
	refutations: refutationsField(cubeShape),
	...cubeShape
});
const entryV2 = entryV1.extend({
	certificate: union([path("The proof or model; with {name}, each file that fits"), array(path("A part of it, in order")).min(1)], "expected a path, or a list of parts").optional(),
	expect: expectation(String.raw`${require_core.EXPECTATION_PATTERN}|^${require_core.EXPECT_REJECTED}$|^(?:optimal|enumeration)=\{\w+\}$`, `${require_core.EXPECTATION_HELP}; or ${require_core.EXPECT_REJECTED} for a negative fixture`),
	refutations: refutationsField(cubeShapeV2),
	...cubeShapeV2
});
const ignoreEntry = strictObject({
	files: union([path("A glob"), array(path("A glob")).min(1)], "expected a glob, or a list of globs"),
	why: string().regex(/\S/, "give a reason").describe("Why these files are not checked. Every report repeats it")
});
const manifestV1 = strictObject({
	$schema: string().optional(),
	checks: array(entryV1.superRefine(refineCubes).superRefine(refineProblem)).min(1, "a manifest must list at least one check")
});
const manifestV2 = strictObject({
	$schema: string().optional(),
	version: literal(2, "expected the number 2: this release reads version 2, and manifests with no version"),
	checks: array(entryV2.superRefine(refineCubes).superRefine(refineProblem)),
	ignore: array(ignoreEntry).describe("The formulas and certificates that are in no check").optional()
});
union([manifestV2, manifestV1]).meta({
	title: "proofseal.json",
	description: "What is claimed in a directory, and where the files are"
});
function fieldsAt([list]) {
	return Object.keys((list === void 0 ? manifestV2 : list === "ignore" ? ignoreEntry : entryV2).shape);
}
// src/gate/manifest/parse.ts
function repeatedKeys({ type, children = [] }) {
	const seen = new Set();
	return [...(type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : []).filter(({ value }) => seen.has(value) || !seen.add(value)).map(({ value, offset }) => ({
		message: `the field ${require_core.quote(value)} is given twice`,
		offset
	})), ...children.flatMap(repeatedKeys)];
}
function describeIssue(issue, syntax) {
	const path = issue.path;
	const offsetOf = (at) => (require_main.findNodeAtLocation(syntax, at) ?? syntax).offset;
	if (issue.code === "unrecognized_keys") {
		const [key] = issue.keys;
		return {
			message: `there is no field ${require_core.quote(key)}; the fields are ${fieldsAt(path).join(", ")}`,
			offset: offsetOf([...path, key])
		};
	}
	const field = path.findLast((part) => typeof part === "string");
	if (field !== void 0 && !require_main.findNodeAtLocation(syntax, path)) return {
		message: `the field "${field}" is missing`,
		offset: offsetOf(path.slice(0, -1))
	};
	return {
		message: field === void 0 ? issue.message : `"${field}": ${issue.message}`,
		offset: offsetOf(path)
	};
}
function parseManifest(text) {
	const errors = [];
	const syntax = require_main.parseTree(text, errors, { disallowComments: true });
	if (!syntax || errors.length > 0) return {
		message: `this is not JSON: ${require_main.printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase()}`,
		offset: errors[0].offset
	};
	const [repeat] = repeatedKeys(syntax);
	if (repeat) return repeat;
	const value = JSON.parse(text);
	const hasVersion = require_main.findNodeAtLocation(syntax, ["version"]) !== void 0;
	const { data, error } = (hasVersion ? manifestV2 : manifestV1).safeParse(value);
	if (data) return {
		data,
		syntax
	};
	const flaw = describeIssue(error.issues.find(({ path }) => path[0] === "version") ?? error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0], syntax);
	return !hasVersion && manifestV2.safeParse({
		...value,
		version: 2
	}).data?.checks.length ? {
		...flaw,
		message: "this is possible only in a manifest with \"version\": 2"
	} : flaw;
}
// src/gate/manifest/read.ts
var IgnoreList = class {
	whys;
	#globs;
	constructor(entries, base) {
		const rules = entries.flatMap(({ files, why }) => [files].flat().map((glob) => ({
			glob,
			why
		})));
		this.whys = rules.map(({ why }) => why);
		this.#globs = new require_accounting.Globs(rules.map(({ glob }) => glob.replaceAll("\\", "/")), base);
	}
	whyOf(path) {
		const index = this.#globs.covering(path);
		return index === void 0 ? void 0 : this.whys[index];
	}
};
function lineCounter(text) {
	let [line, counted] = [1, 0];
	return (offset) => {
		for (; counted < offset; counted++) if (text[counted] === "\n") line++;
		return line;
	};
}
function readManifest(path, workspace, tree) {
	const input = require_core.displayPath(path);
	const unreadable = (claim) => ({
		path,
		version: void 0,
		claims: [claim],
		ignore: new IgnoreList([], path)
	});
	let text;
	let parsed;
	try {
		require_core.fromWorkspace(workspace, input);
		text = require_decode_text.decodeText((0, node_fs.readFileSync)(path));
		parsed = parseManifest(text);
	} catch (error) {
		if (error instanceof require_core.Failure) return unreadable({ fault: {
			status: error.status,
			error: error.detail
		} });
		return unreadable(require_check.faultyClaim("unreadable-file", new require_core.FileError("read", input, error).message, input));
	}
	const lineAt = lineCounter(text);
	if ("offset" in parsed) return unreadable(require_check.faultyClaim("invalid-manifest", parsed.message, input, lineAt(parsed.offset)));
	const { version = 1, checks, ignore = [] } = parsed.data;
	const isLink = tree.list((0, node_path.dirname)(path)).stored.get((0, node_path.basename)(path));
	const base = (0, node_path.dirname)(version === 2 && isLink ? tree.identityOf(path) : path);
	const nodes = require_main.findNodeAtLocation(parsed.syntax, ["checks"])?.children ?? [];
	return {
		path,
		version,
		claims: checks.flatMap((entry, index) => {
			const origin = {
				base,
				workspace,
				tree,
				listedAt: {
					input,
					line: lineAt(nodes[index].offset)
				}
			};
			return version === 2 ? expandEntry(entry, origin) : literalClaim(entry, origin);
		}),
		ignore: new IgnoreList(ignore, base)
	};
}
exports.readManifest = readManifest;

"use strict";
const require_core = require("./node-core.js");
// src/trusted/signatures/statement.ts
const PAYLOAD_TYPE = "application/vnd.in-toto+json";
const STATEMENT_TYPE = "https://in-toto.io/Statement/v1";
const PREDICATE_TYPE = "urn:proofseal:verdict:v1";
async function subjectsOf(verdict) {
	const subjects = verdict.inputs.flatMap(({ name, sha256 }) => sha256 ? {
		name,
		digest: { sha256 }
	} : []);
	if (subjects.length > 0) return subjects;
	const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(verdict)));
	return [{
		name: "verdict",
		digest: { sha256: require_core.toHex(new Uint8Array(digest)) }
	}];
}
function lacksDigest({ status, inputs }) {
	return inputs.find(({ role, sha256 }) => sha256 === void 0 && (role !== "leaves" || status === "verified"));
}
async function statementOf(verdict) {
	const time = require_core.timeOfDecision(verdict);
	if (!time) throw new require_core.UsageError("only a verdict straight from a check can be signed, not a copy or parsed JSON");
	const unread = lacksDigest(verdict);
	if (unread) throw new require_core.UsageError(`${unread.name} has no digest to sign: check with readToEnd set`);
	const predicate = {
		...verdict,
		checkedAt: time.toISOString()
	};
	return {
		_type: STATEMENT_TYPE,
		subject: await subjectsOf(predicate),
		predicateType: PREDICATE_TYPE,
		predicate
	};
}
Object.defineProperty(exports, "PAYLOAD_TYPE", {
	enumerable: true,
	get: function() {
		return PAYLOAD_TYPE;
	}
});
Object.defineProperty(exports, "PREDICATE_TYPE", {
	enumerable: true,
	get: function() {
		return PREDICATE_TYPE;
	}
});
Object.defineProperty(exports, "STATEMENT_TYPE", {
	enumerable: true,
	get: function() {
		return STATEMENT_TYPE;
	}
});
Object.defineProperty(exports, "lacksDigest", {
	enumerable: true,
	get: function() {
		return lacksDigest;
	}
});
Object.defineProperty(exports, "statementOf", {
	enumerable: true,
	get: function() {
		return statementOf;
	}
});
Object.defineProperty(exports, "subjectsOf", {
	enumerable: true,
	get: function() {
		return subjectsOf;
	}
});

"use strict";
const require_core = require("./node-core.js");
const require_merge_shards = require("./node-merge-shards.js");
const require_sign = require("./node-sign.js");
// src/disk/merge-files.ts
async function verdictsOf(paths, settings) {
	if (paths.length > 0) return require_merge_shards.mergeShards({
		...settings,
		shards: paths.map(require_core.fromArgument)
	});
	const failure = require_core.rejected("missing-shard", "there is no shard to merge: see that the jobs that check them have ended");
	return [await require_core.decide({
		expect: settings.expect,
		engine: settings.engine
	}, () => Promise.reject(failure))];
}
async function mergeFiles(paths, settings) {
	const { signingKey, trustUnsigned } = settings;
	if (signingKey && trustUnsigned) throw new require_core.UsageError("a merge signs only what came signed: sign the shards, and give --key, not --trust-unsigned");
	const started = performance.now();
	const verdicts = await verdictsOf(paths, settings);
	const seconds = (performance.now() - started) / 1e3;
	return Promise.all(verdicts.map(async (verdict) => ({
		verdict,
		seconds,
		envelope: signingKey && await require_sign.signVerdict(verdict, signingKey)
	})));
}
exports.mergeFiles = mergeFiles;

"use strict";
const require_core = require("./node-core.js");
const require_keys = require("./node-keys.js");
// src/signing/merge-shards.ts
async function readAll({ shards, keys, signal }) {
	const { readShardFile } = await Promise.resolve().then(() => require("./node-shard-file.js"));
	const publicKeys = keys === void 0 ? void 0 : await require_keys.importPublicKeys(keys);
	const run = new require_core.Run({ signal });
	try {
		const sources = shards.map((given, index) => {
			const file = require_core.asInputFile("certificate", given);
			return run.add("certificate", file === given ? file : {
				...file,
				name: `shard file ${index + 1}`
			});
		});
		const read = [];
		for (const source of sources) read.push(await readShardFile(source, publicKeys));
		return read.flat();
	} catch (error) {
		throw error instanceof require_core.Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
async function mergeGroup(group, request) {
	const { joinShards } = await Promise.resolve().then(() => require("./node-join-shards.js"));
	const { name, checker } = group[0].verdict;
	const { expect, signal, engine = checker.engine } = request;
	const isSigned = request.keys !== void 0;
	const keyIds = isSigned ? [...new Set(group.flatMap((each) => each.keyIds))].sort() : void 0;
	const { count = 0, units = "first" } = group.find(({ verdict }) => verdict.cubes)?.verdict.cubes ?? {};
	return require_core.decide({
		name,
		expect,
		engine,
		signal
	}, async (run) => {
		const trust = isSigned ? "signed" : "unsigned";
		run.details.cubes = {
			count,
			units,
			merged: {
				shards: group.length,
				trust,
				keyIds,
				version: checker.version
			}
		};
		return joinShards(run, group);
	});
}
async function mergeShards(request) {
	const { shards, keys, trustUnsigned, expect, engine } = request;
	if (keys === void 0 !== (trustUnsigned === true)) throw new require_core.UsageError("say why the shards are to be believed: give either keys or trustUnsigned");
	if (!Array.isArray(shards) || shards.length === 0) throw new require_core.UsageError("give at least one shard to merge");
	const groups = new Map();
	try {
		for (const shard of await readAll(request)) {
			const group = groups.get(shard.verdict.name) ?? [];
			group.push(shard);
			groups.set(shard.verdict.name, group);
		}
	} catch (error) {
		if (!(error instanceof require_core.Failure)) throw error;
		return [await require_core.decide({
			expect,
			engine
		}, () => Promise.reject(error))];
	}
	const verdicts = [];
	for (const group of groups.values()) verdicts.push(await mergeGroup(group, request));
	return verdicts;
}
Object.defineProperty(exports, "mergeShards", {
	enumerable: true,
	get: function() {
		return mergeShards;
	}
});

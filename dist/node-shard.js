"use strict";
const require_core = require("./node-core.js");
// src/trusted/cubes/shard.ts
function isShard({ index, count }) {
	return Number.isSafeInteger(index) && Number.isSafeInteger(count) && index >= 1 && index <= count;
}
function parseShard(text) {
	const [, index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? [];
	const shard = {
		index: Number(index),
		count: Number(count)
	};
	if (!isShard(shard)) throw new require_core.UsageError(`there is no shard ${require_core.quote(text)}: write I/N, with I from 1 to N`);
	return shard;
}
function shareOf({ index, count }, cubeCount) {
	const endOf = (shard) => Number(BigInt(shard) * BigInt(cubeCount) / BigInt(count));
	return {
		first: endOf(index - 1) + 1,
		last: endOf(index)
	};
}
Object.defineProperty(exports, "isShard", {
	enumerable: true,
	get: function() {
		return isShard;
	}
});
Object.defineProperty(exports, "parseShard", {
	enumerable: true,
	get: function() {
		return parseShard;
	}
});
Object.defineProperty(exports, "shareOf", {
	enumerable: true,
	get: function() {
		return shareOf;
	}
});

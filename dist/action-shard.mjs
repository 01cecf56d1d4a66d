import { r as UsageError } from "./action-failure.mjs";
import { l as quote } from "./action-text.mjs";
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
	if (!isShard(shard)) throw new UsageError(`there is no shard ${quote(text)}: write I/N, with I from 1 to N`);
	return shard;
}
function shareOf({ index, count }, cubeCount) {
	const endOf = (shard) => Number(BigInt(shard) * BigInt(cubeCount) / BigInt(count));
	return {
		first: endOf(index - 1) + 1,
		last: endOf(index)
	};
}
export { parseShard as n, shareOf as r, isShard as t };

import { o as undecided } from "./action-failure.mjs";
import { r as loadModule } from "./action-host.mjs";
import { t as Reservation } from "./action-reservation.mjs";
// src/trusted/input/xz.ts
const Result = {
	more: 0,
	end: 1,
	uncheckedStream: 2,
	noMemory: 3,
	largeDictionary: 4,
	unknownOption: 6,
	stuck: 8
};
const Field = {
	capacity: 0,
	input: 1,
	inputUsed: 2,
	output: 4,
	outputLength: 5
};
function assertDecoding(result) {
	if (result <= Result.uncheckedStream) return;
	if (result === Result.stuck) throw new Error("unexpected end of file");
	if (![
		Result.noMemory,
		Result.largeDictionary,
		Result.unknownOption
	].includes(result)) throw new Error("bad data");
	throw undecided("unsupported", `this xz file uses a dictionary above 64 MiB, a filter or a checksum that is not supported: compress it again with plain "xz"`);
}
async function* unxz(compressed, budget) {
	const decoder = new WebAssembly.Instance(await loadModule("xz")).exports;
	const reservation = new Reservation(budget);
	const context = decoder.create_context();
	const fields = () => new Uint32Array(decoder.memory.buffer, context, 6);
	const decode = (bytes) => {
		const piece = bytes.subarray(0, fields()[Field.capacity]);
		new Uint8Array(decoder.memory.buffer).set(piece, fields()[Field.input]);
		decoder.supply_input(context, piece.length);
		fields()[Field.outputLength] = 0;
		const result = decoder.get_next_output(context);
		reservation.growTo(decoder.memory.buffer.byteLength);
		assertDecoding(result);
		const state = fields();
		return {
			output: new Uint8Array(decoder.memory.buffer, state[Field.output], state[Field.outputLength]),
			rest: bytes.subarray(state[Field.inputUsed]),
			hasEnded: result === Result.end
		};
	};
	try {
		for await (let rest of compressed) while (rest.length > 0) {
			const step = decode(rest);
			rest = step.rest;
			yield step.output;
		}
		for (let hasEnded = false; !hasEnded;) {
			const step = decode(new Uint8Array());
			hasEnded = step.hasEnded;
			yield step.output;
		}
	} finally {
		reservation.release();
	}
}
export { unxz };

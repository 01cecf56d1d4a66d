// src/trusted/text.ts
const UNPRINTABLE = /[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const QUOTE_LENGTH = 40;
const SIZE_UNITS = [
	"B",
	"kB",
	"MB",
	"GB",
	"TB"
];
function printable(text) {
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0).toString(16);
		return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
	});
}
function inert(text) {
	return printable(text).replaceAll("##[", "##\\[");
}
function quote(text) {
	return `"${printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}...` : text)}"`;
}
function escapeRegExp(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function formatCount(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun, many = `${noun}s`) {
	return `${formatCount(count)} ${count === 1 ? noun : many}`;
}
function formatSize(bytes) {
	let unit = 0;
	let value = bytes;
	for (; value >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1e3;
	return `${unit === 0 ? Math.round(value) : value.toFixed(value < 99.95 ? 1 : 0)} ${SIZE_UNITS[unit]}`;
}
function formatDuration(seconds) {
	if (seconds < .9995) return `${Math.round(seconds * 1e3)} ms`;
	if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
	const whole = Math.round(seconds);
	if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
	return `${Math.floor(whole / 3600)} h ${Math.floor(whole % 3600 / 60)} min`;
}
function toHex(bytes) {
	return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
function latin1(bytes) {
	let text = "";
	for (let at = 0; at < bytes.length; at += 4096) text += Reflect.apply(String.fromCharCode, void 0, bytes.subarray(at, at + 4096));
	return text;
}
export { inert as a, printable as c, formatSize as i, quote as l, formatCount as n, latin1 as o, formatDuration as r, plural as s, escapeRegExp as t, toHex as u };

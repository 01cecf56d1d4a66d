"use strict";
// src/trusted/proved/recorder.ts
const RECORDER = Symbol("listener");
function recordedBy(listener) {
	return {
		engine: "proved",
		[RECORDER]: listener
	};
}
function recorderOf({ options }) {
	return options[RECORDER];
}
Object.defineProperty(exports, "recordedBy", {
	enumerable: true,
	get: function() {
		return recordedBy;
	}
});
Object.defineProperty(exports, "recorderOf", {
	enumerable: true,
	get: function() {
		return recorderOf;
	}
});

"use strict";
// src/core/proved/listener.ts
const LISTENER = Symbol("listener");
function listenedTo(listener) {
	return {
		engine: "proved",
		[LISTENER]: listener
	};
}
function listenerOf({ options }) {
	return options[LISTENER];
}
Object.defineProperty(exports, "listenedTo", {
	enumerable: true,
	get: function() {
		return listenedTo;
	}
});
Object.defineProperty(exports, "listenerOf", {
	enumerable: true,
	get: function() {
		return listenerOf;
	}
});

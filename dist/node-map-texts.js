"use strict";
// src/gate/map-texts.ts
function mapTexts(value, change, field = "") {
	if (typeof value === "string") return change(value, field);
	if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, field));
	if (typeof value !== "object" || value === null) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change, key)]));
}
Object.defineProperty(exports, "mapTexts", {
	enumerable: true,
	get: function() {
		return mapTexts;
	}
});

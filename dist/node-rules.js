"use strict";
// src/trusted/problems/rules.ts
const ENCODING_FORMATS = ["cnf", "opb"];
function clause(literals) {
	return {
		kind: "clause",
		literals
	};
}
function notAll(variables) {
	return clause(variables.map((variable) => -variable));
}
function tabulate(count, make) {
	const made = [];
	for (let index = 1; index <= count; index++) made.push(make(index));
	return made;
}
var Grid = class {
	rows;
	columns;
	constructor(rows, columns) {
		this.rows = rows;
		this.columns = columns;
	}
	get variables() {
		return this.rows * this.columns;
	}
	at(row, column) {
		return (row - 1) * this.columns + column;
	}
	column(column) {
		return tabulate(this.rows, (row) => this.at(row, column));
	}
	*eachRow(kind) {
		for (let row = 1; row <= this.rows; row++) yield {
			kind,
			literals: tabulate(this.columns, (column) => this.at(row, column))
		};
	}
	rowBatch(kind) {
		return {
			count: this.rows,
			kind,
			length: this.columns
		};
	}
	choices(isTrue) {
		return tabulate(this.rows, (row) => {
			for (let column = 1; column <= this.columns; column++) if (isTrue(this.at(row, column))) return column;
			return 0;
		});
	}
};
Object.defineProperty(exports, "ENCODING_FORMATS", {
	enumerable: true,
	get: function() {
		return ENCODING_FORMATS;
	}
});
Object.defineProperty(exports, "Grid", {
	enumerable: true,
	get: function() {
		return Grid;
	}
});
Object.defineProperty(exports, "clause", {
	enumerable: true,
	get: function() {
		return clause;
	}
});
Object.defineProperty(exports, "notAll", {
	enumerable: true,
	get: function() {
		return notAll;
	}
});
Object.defineProperty(exports, "tabulate", {
	enumerable: true,
	get: function() {
		return tabulate;
	}
});

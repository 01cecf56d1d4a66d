// src/trusted/failure.ts
var Failure = class Failure extends Error {
	status;
	detail;
	constructor(status, detail) {
		super(detail.message);
		this.status = status;
		this.detail = detail;
	}
	at(place) {
		const { code, message, ...known } = this.detail;
		if (known.input !== void 0 && known.input !== place.input) return this;
		return new Failure(this.status, {
			code,
			message,
			...place,
			...known
		});
	}
};
function rejected(code, message, place = {}) {
	return new Failure("rejected", {
		code,
		message,
		...place
	});
}
function undecided(code, message, place = {}) {
	return new Failure("undecided", {
		code,
		message,
		...place
	});
}
var Interruption = class extends Error {
	constructor(cause) {
		super("the check was interrupted", { cause });
	}
};
var UsageError = class extends Error {
	name = "UsageError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
export { rejected as a, messageOf as i, Interruption as n, undecided as o, UsageError as r, Failure as t };

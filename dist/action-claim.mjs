// src/node/claim.ts
function faultyClaim(code, message, input, line) {
	return { fault: {
		status: "rejected",
		error: {
			code,
			message,
			input,
			line
		}
	} };
}
export { faultyClaim as t };

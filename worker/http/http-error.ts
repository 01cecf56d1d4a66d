const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  409: "Conflict",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  429: "Too Many Requests",
  500: "Internal Server Error",
  503: "Service Unavailable",
};

export type HttpErrorStatus = keyof typeof TITLES;

interface Extras {
  headers?: Record<string, string>;
  /** A command that does what the request seems to have meant. */
  example?: string;
}

/** A request that gets no verdict. It is answered unsigned, as RFC 9457 describes. */
export class HttpError extends Error {
  readonly status: HttpErrorStatus;
  readonly code: string;
  readonly #extras: Extras;

  constructor(status: HttpErrorStatus, code: string, detail: string, extras: Extras = {}) {
    super(detail);
    // A captured stack would keep its callers alive, and with them a checker's memory, until the answer is sent.
    this.stack = "";
    this.status = status;
    this.code = code;
    this.#extras = extras;
  }

  toResponse(): Response {
    const { status, code, message } = this;
    const { headers, example } = this.#extras;
    const detail = example ? `${message} Try: ${example}` : message;
    const body = { type: "about:blank", title: TITLES[status], status, code, detail, example };
    return new Response(`${JSON.stringify(body)}\n`, {
      status,
      headers: { "Content-Type": "application/problem+json", ...headers },
    });
  }
}

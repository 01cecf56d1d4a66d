import type { Verdict } from "../src/library/web.ts";

/** Only words of the service's own and numbers: no file's name or content, and no message, which may quote them. */
export type LogFields = Record<string, string | number | undefined>;

export function log(event: string, fields: LogFields): void {
  console.log(JSON.stringify({ event, ...fields }));
}

export function fieldsOfVerdict({ status, error, checker, stats }: Verdict): LogFields {
  return { verdict: status, code: error?.code, engine: checker.engine, steps: stats.steps };
}

/** The kind of error and where it arose, without its message. */
export function fieldsOfError(error: unknown): LogFields {
  if (!(error instanceof Error)) return { error: typeof error };
  const frames = error.stack?.slice(error.stack.indexOf(error.message) + error.message.length);
  return { error: error.name, at: frames?.trim().split("\n", 3).join("") };
}

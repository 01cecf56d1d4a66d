// The Dead Simple Signing Envelope, version 1.

export interface Envelope {
  payloadType: string;
  /** In base64. */
  payload: string;
  signatures: { keyid?: string; sig: string }[];
}

/** The bytes that are signed. Each part follows its length, so no two pairs of type and payload give the same ones. */
export function preAuthEncoding(type: string, payload: Uint8Array): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const head = encoder.encode(`DSSEv1 ${encoder.encode(type).length} ${type} ${payload.length} `);
  const bytes = new Uint8Array(head.length + payload.length);
  bytes.set(head);
  bytes.set(payload, head.length);
  return bytes;
}

/** The text of an `.intoto.jsonl` file. */
export function formatEnvelopes(envelopes: readonly Envelope[]): string {
  return envelopes.map((envelope) => `${JSON.stringify(envelope)}\n`).join("");
}

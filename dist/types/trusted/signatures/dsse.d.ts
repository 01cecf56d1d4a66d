export interface Envelope {
    payloadType: string;
    /** In base64. */
    payload: string;
    signatures: {
        keyid?: string;
        sig: string;
    }[];
}
/** The bytes that are signed. Each part follows its length, so no two pairs of type and payload give the same ones. */
export declare function preAuthEncoding(type: string, payload: Uint8Array): Uint8Array<ArrayBuffer>;
/** The text of an `.intoto.jsonl` file. */
export declare function formatEnvelopes(envelopes: readonly Envelope[]): string;

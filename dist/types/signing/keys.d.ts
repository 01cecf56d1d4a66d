export declare const ALGORITHM = "Ed25519";
export interface PublicJwk {
    kty: "OKP";
    crv: "Ed25519";
    x: string;
    /** The RFC 7638 thumbprint. */
    kid: string;
}
export interface PrivateJwk extends PublicJwk {
    d: string;
}
/** It can be sent to another thread, and its private half cannot be read back. */
export interface SigningKey {
    readonly privateKey: CryptoKey;
    readonly publicJwk: PublicJwk;
}
/** The text of a key file (JWK, JWKS or PEM), or its JSON parsed. */
export type KeySource = string | object;
/** Reads a private key, as JWK or PKCS#8 PEM. Throws a `UsageError` for anything else. */
export declare function importSigningKey(source: KeySource): Promise<SigningKey>;
/** Reads one public key or several, as JWK, JWKS or SPKI PEM. Throws a `UsageError` for anything else. */
export declare function importPublicKeys(source: KeySource): Promise<PublicJwk[]>;
export declare function signatureHolds(key: PublicJwk, signature: BufferSource, data: BufferSource): Promise<boolean>;
/** A new Ed25519 key. */
export declare function generateKeyPair(): Promise<{
    privateJwk: PrivateJwk;
    publicJwk: PublicJwk;
}>;

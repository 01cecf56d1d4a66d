// The identity provider, Fulcio, Rekor, the timestamp authority and GitHub's store of attestations.
import { rootCertificates } from "node:tls";
import { jsonOf, type StandIn, tokenWith } from "./server.ts";

export class SigstoreService {
  /** Each stored bundle, with the key that Fulcio was asked to certify for it. */
  readonly attestations: { bundle; publicKey: string }[] = [];

  constructor(server: StandIn) {
    let publicKey = "";
    Object.assign(server.env, {
      ACTIONS_ID_TOKEN_REQUEST_URL: `${server.url}/id?v=2`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: "t",
    });
    server.on(/^GET \/id$/, () => ({ body: { value: tokenWith({ sub: "repo:owner/repo:ref:refs/heads/main" }) } }));
    server.on(/^POST \/api\/v2\/signingCert$/, (call) => {
      publicKey = jsonOf(call).publicKeyRequest.publicKey.content;
      // The client only parses the certificate, so any will do.
      return {
        status: 201,
        body: { signedCertificateEmbeddedSct: { chain: { certificates: [rootCertificates[0]] } } },
      };
    });
    server.on(/^POST \/api\/v1\/timestamp$/, () => ({ status: 201, body: Buffer.from("timestamp") }));
    server.on(/^POST \/api\/v1\/log\/entries$/, ({ body }) => ({
      status: 201,
      body: { uuid: { body: body.toString("base64"), logID: "00", logIndex: 1, integratedTime: 1 } },
    }));
    server.on(/^POST \/repos\/owner\/repo\/attestations$/, (call) => ({
      status: 201,
      body: { id: this.attestations.push({ bundle: jsonOf(call).bundle, publicKey }) },
    }));
  }
}

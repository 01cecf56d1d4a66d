// The artifact service (Twirp) and the blob store behind it.
import { createHash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { type Call, jsonOf, type Reply, type StandIn, tokenWith } from "./server.ts";

const TOKEN = tokenWith({ scp: "Actions.Results:run:job" });
const digestOf = (zip: Buffer) => `sha256:${createHash("sha256").update(zip).digest("hex")}`;

export class ArtifactService {
  readonly stored: { name: string; blocks: Map<string, Buffer>; zip: Buffer; digest?: string }[] = [];

  constructor(server: StandIn) {
    Object.assign(server.env, { ACTIONS_RESULTS_URL: `${server.url}/`, ACTIONS_RUNTIME_TOKEN: TOKEN });
    const twirp = (method: string, handler: (request) => Reply) =>
      server.on(new RegExp(`^POST /twirp/github.actions.results.api.v1.ArtifactService/${method}$`), (call) =>
        call.headers.authorization === `Bearer ${TOKEN}` ? handler(jsonOf(call)) : { status: 401, body: {} },
      );
    const idOf = (name: string) => this.stored.findIndex((artifact) => artifact.name === name) + 1;
    const blobOf = (name: string) => `${server.url}/account/container/${idOf(name)}.zip?sig=secret`;

    twirp("CreateArtifact", ({ name }) => {
      const msg = "an artifact with this name already exists on the workflow run";
      if (idOf(name)) return { status: 409, body: { code: "already_exists", msg } };
      this.stored.push({ name, blocks: new Map(), zip: Buffer.of() });
      return { body: { ok: true, signed_upload_url: blobOf(name) } };
    });
    twirp("FinalizeArtifact", ({ name, hash }) => {
      const artifact = this.stored[idOf(name) - 1];
      artifact.digest = digestOf(artifact.zip);
      return { body: { ok: hash === artifact.digest, artifact_id: String(idOf(name)) } };
    });
    twirp("ListArtifacts", ({ id_filter }) => {
      const all = this.stored.map(({ name, digest }) => ({ name, digest, database_id: String(idOf(name)) }));
      return {
        body: { artifacts: all.filter((each) => each.digest && (!id_filter || id_filter === each.database_id)) },
      };
    });
    twirp("GetSignedArtifactURL", ({ name }) => ({ body: { signed_url: blobOf(name) } }));
    server.on(/^PUT \/account\/container\/(\d+)\.zip$/, (call, id) => this.#put(call, Number(id)));
    server.on(/^GET \/account\/container\/(\d+)\.zip$/, (_call, id) => ({ body: this.stored[Number(id) - 1].zip }));
  }

  /** The files of each finished artifact, by its name. */
  get contents(): Record<string, Record<string, string>> {
    const unpack = (zip: Buffer) =>
      Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));
    return Object.fromEntries(this.stored.filter(({ digest }) => digest).map(({ name, zip }) => [name, unpack(zip)]));
  }

  #put({ url, body }: Call, id: number): Reply {
    const artifact = this.stored[id - 1];
    if (url.searchParams.get("comp") === "block") artifact.blocks.set(url.searchParams.get("blockid") as string, body);
    else {
      const listed = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)];
      artifact.zip = Buffer.concat(listed.map(([, block]) => artifact.blocks.get(block) as Buffer));
    }
    return { status: 201 };
  }
}

// The cache service (Twirp, version 2) and the blob store behind it.
import { jsonOf, type Reply, type StandIn, tokenWith } from "./server.ts";

export class CacheService {
  readonly stored: { key: string; version: string; archive?: Buffer }[] = [];

  constructor(server: StandIn) {
    Object.assign(server.env, {
      ACTIONS_CACHE_SERVICE_V2: "true",
      ACTIONS_RESULTS_URL: `${server.url}/`,
      ACTIONS_RUNTIME_TOKEN: tokenWith({ scp: "Actions.Results:run:job" }),
      // The library runs tar.
      PATH: process.env.PATH,
    });
    const twirp = (method: string, handler: (request) => Reply) =>
      server.on(new RegExp(`^POST /twirp/github.actions.results.api.v1.CacheService/${method}$`), (call) =>
        handler(jsonOf(call)),
      );
    const blobOf = (index: number) => `${server.url}/account/caches/${index}?sig=secret`;

    twirp("CreateCacheEntry", ({ key, version }) => {
      if (this.stored.some((entry) => entry.key === key)) return { body: { ok: false } };
      return { body: { ok: true, signed_upload_url: blobOf(this.stored.push({ key, version }) - 1) } };
    });
    twirp("FinalizeCacheEntryUpload", () => ({ body: { ok: true, entry_id: String(this.stored.length) } }));
    twirp("GetCacheEntryDownloadURL", ({ key, restore_keys, version }) => {
      const latest = (prefix) =>
        this.stored.findLastIndex((entry) => entry.version === version && entry.key.startsWith(prefix));
      const index = [key, ...restore_keys].map(latest).find((found) => found >= 0);
      return {
        body:
          index === undefined
            ? { ok: false }
            : { ok: true, signed_download_url: blobOf(index), matched_key: this.stored[index].key },
      };
    });
    server.on(/^PUT \/account\/caches\/(\d+)$/, ({ body }, index) => {
      this.stored[Number(index)].archive = body;
      return { status: 201 };
    });
    server.on(/^GET \/account\/caches\/(\d+)$/, (_call, index) => ({ body: this.stored[Number(index)].archive }));
  }
}

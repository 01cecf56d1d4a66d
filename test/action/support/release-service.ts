// The REST routes for releases and their assets.
import { type Call, jsonOf, type Reply, type StandIn } from "./server.ts";

export const TOKEN = "the-job-token";
export const FORBIDDEN = { status: 403, body: { message: "Resource not accessible by integration" } };
const NOT_FOUND = { status: 404, body: { message: "Not Found" } };
const TAKEN = {
  status: 422,
  body: { message: "Validation Failed", errors: [{ resource: "ReleaseAsset", code: "already_exists", field: "name" }] },
};

function page({ url }: Call, items: object[]): Reply {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(number + 1));
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : undefined;
  return { headers, body: items.slice((number - 1) * size, number * size) };
}

export class ReleaseService {
  readonly releases: { id: number; tag_name: string; upload_url: string; draft?: boolean; immutable?: boolean }[] = [];
  assets: { id: number; release: number; name: string; state: string; content: string }[] = [];
  mayWrite = true;
  /** How long the list of releases goes on without each, from when it is first asked for. */
  readonly #lags = new Map<number, number>();
  #firstListed: number | undefined;
  /** The contents of the assets after each change. */
  readonly history: string[][] = [];
  readonly #url: string;
  #lastId = 0;

  constructor(server: StandIn) {
    this.#url = server.url;
    const route = (method: string, path: string, handler: (call: Call, part: string) => Reply) =>
      server.on(new RegExp(`^${method} ${path.replace("~", "/repos/owner/repo/releases")}$`), (call, part) => {
        if (call.headers.authorization !== `token ${TOKEN}`)
          return { status: 401, body: { message: "Bad credentials" } };
        if (method === "GET") return handler(call, part);
        const reply = this.mayWrite ? handler(call, part) : FORBIDDEN;
        this.history.push(this.assets.map(({ content }) => content));
        return reply;
      });
    const isTaken = (release: number, name: string) => this.#of(release).some((asset) => asset.name === name);
    const assetWith = (id: string) => this.assets.find((asset) => asset.id === Number(id));

    route("GET", "~/tags/(.+)", (_call, tag) => {
      const body = this.releases.find(({ tag_name, draft }) => tag_name === tag && !draft);
      return body ? { body } : NOT_FOUND;
    });
    route("GET", "~", (call) =>
      page(
        call,
        this.releases.filter(({ id, draft }) => (this.mayWrite || !draft) && this.#isListed(id, call.time)),
      ),
    );
    route("GET", "~/(\\d+)/assets", (call, id) => page(call, this.#of(Number(id))));
    route("POST", "/uploads~/(\\d+)/assets", ({ url, body }, id) => {
      const name = url.searchParams.get("name") as string;
      if (isTaken(Number(id), name)) return TAKEN;
      return { status: 201, body: this.addAsset(Number(id), name, body.toString()) };
    });
    route("PATCH", "~/assets/(\\d+)", (call, id) => {
      const [asset, { name }] = [assetWith(id), jsonOf(call)];
      if (!asset) return NOT_FOUND;
      return asset.name !== name && isTaken(asset.release, name) ? TAKEN : { body: Object.assign(asset, { name }) };
    });
    route("DELETE", "~/assets/(\\d+)", (_call, id) => {
      if (!assetWith(id)) return NOT_FOUND;
      this.assets = this.assets.filter((asset) => asset.id !== Number(id));
      return { status: 204 };
    });
  }

  addRelease(
    tag: string,
    { lagMs = 0, ...traits }: { draft?: boolean; immutable?: boolean; lagMs?: number } = {},
  ): number {
    const id = ++this.#lastId;
    this.#lags.set(id, lagMs);
    const upload_url = `${this.#url}/uploads/repos/owner/repo/releases/${id}/assets{?name,label}`;
    this.releases.push({ id, tag_name: tag, upload_url, ...traits });
    return id;
  }

  addAsset(release: number, name: string, content: string, state = "uploaded") {
    this.assets.push({ id: ++this.#lastId, release, name, state, content });
    return this.assets.at(-1);
  }

  contentsOf(release: number): Record<string, string> {
    return Object.fromEntries(this.#of(release).map(({ name, content }) => [name, content]));
  }

  #isListed(id: number, time: number) {
    this.#firstListed ??= time;
    return time >= this.#firstListed + (this.#lags.get(id) as number);
  }

  #of(release: number) {
    return this.assets.filter((asset) => asset.release === release);
  }
}

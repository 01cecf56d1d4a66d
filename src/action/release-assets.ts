// GitHub cannot overwrite an asset. So the new file goes up under another name, and the old one is deleted only once
// the new one has taken its place: wherever a run stops, the release holds a whole copy.
import { extname } from "node:path";
import { messageOf } from "../library/front-end.ts";
import { type Repository, statusOf } from "./github.ts";

const UPLOAD_ATTEMPTS = 3;
const STAGED = ".new";
const RETIRED = ".old";
const CONTENT_TYPES: Record<string, string> = {
  ".json": "application/json",
  ".jsonl": "application/jsonl",
  ".md": "text/markdown; charset=utf-8",
};

export interface AssetFile {
  name: string;
  content: string;
}

interface Asset {
  id: number;
  name: string;
  state: string;
}

interface Upload {
  name: string;
  fresh: Asset;
  /** The asset that still has the name. */
  current?: Asset;
}

export class ReleaseAssets {
  readonly #repository: Repository;
  readonly #release: { id: number; upload_url: string };

  constructor(repository: Repository, release: { id: number; upload_url: string }) {
    this.#repository = repository;
    this.#release = release;
  }

  /** Adds the files or replaces them. All go up before any is swapped in, so a failed upload replaces none. */
  async put(files: AssetFile[]): Promise<void> {
    const uploads: Upload[] = [];
    for (const file of files) uploads.push(await this.#upload(file));
    const assets = await this.list();
    for (const upload of uploads) {
      // What a run that was cut short left behind.
      const leftovers = assets.filter(({ name }) => [STAGED, RETIRED].some((ending) => name === upload.name + ending));
      for (const asset of leftovers) if (asset.id !== upload.fresh.id) await this.#remove(asset);
      await this.#swap(upload);
    }
  }

  list(): Promise<Asset[]> {
    const { api, at } = this.#repository;
    return api.paginate(api.rest.repos.listReleaseAssets, { ...at, release_id: this.#release.id, per_page: 100 });
  }

  async #upload(file: AssetFile, attempt = 1): Promise<Upload> {
    const assets = await this.list();
    const current = assets.find(({ name, state }) => name === file.name && state === "uploaded");
    const name = current ? file.name + STAGED : file.name;
    const obstacle = assets.find((asset) => asset.name === name);
    if (obstacle) await this.#remove(obstacle);
    try {
      const { data } = await this.#repository.api.request({
        method: "POST",
        url: this.#release.upload_url,
        name,
        headers: { "content-type": CONTENT_TYPES[extname(file.name)] },
        data: file.content,
      });
      return { name: file.name, fresh: data as Asset, current };
    } catch (error) {
      // An upload that ends in a 502 can leave an empty asset, which then blocks the retry.
      const isTaken = statusOf(error) === 422 && messageOf(error).includes("already_exists");
      if (!isTaken || attempt === UPLOAD_ATTEMPTS) throw error;
      return this.#upload(file, attempt + 1);
    }
  }

  async #swap({ name, fresh, current }: Upload): Promise<void> {
    if (!current) return;
    try {
      await this.#rename(current, name + RETIRED);
      await this.#rename(fresh, name);
    } catch (error) {
      await this.#rename(current, name).catch(() => {});
      throw error;
    }
    await this.#remove(current);
  }

  async #rename({ id }: Asset, name: string): Promise<void> {
    const { api, at } = this.#repository;
    await api.rest.repos.updateReleaseAsset({ ...at, asset_id: id, name });
  }

  async #remove({ id }: Asset): Promise<void> {
    const { api, at } = this.#repository;
    try {
      await api.rest.repos.deleteReleaseAsset({ ...at, asset_id: id });
    } catch (error) {
      // A retry finds the asset gone.
      if (statusOf(error) !== 404) throw error;
    }
  }
}

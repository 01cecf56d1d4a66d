// Tells the formulas and certificates in the searched folders from all other files.
import { splitName } from "../trusted/input/file-names.ts";
import { type Content, readContent } from "./content.ts";
import {
  classOfName,
  hasModelEnding,
  isResourceFork,
  type NameClass,
  stemOf,
  suggestsCertificate,
  suggestsProof,
} from "./endings.ts";
import { getOrCompute } from "./get-or-compute.ts";
import { FormulasBeside } from "./pairing.ts";
import type { Tree, TreeFile } from "./tree.ts";
import type { Folder } from "./walk.ts";

/** A `clause list` is named like a formula, and could be a proof of it, but nothing in it shows that it is one. */
export type FileKind = "formula" | "certificate" | "archive" | "clause list";

/** A file whose name makes it worth a look. */
export interface Candidate extends TreeFile {
  folder: Folder;
  nameClass: NameClass;
}

export interface Found extends Candidate {
  kind: FileKind;
}

export const isFormulaClass = ({ nameClass }: Candidate): boolean =>
  nameClass === "formula" || nameClass === "rare-formula";

/** A file is opened only where its name leaves a doubt. */
export class Inventory {
  readonly #tree: Tree;
  readonly #candidates = new Map<Folder, Candidate[]>();
  readonly #formulas = new Map<Folder, FormulasBeside>();
  readonly #contents = new Map<string, Promise<Content>>();
  readonly #formulaStems: Set<string>;

  constructor(tree: Tree, folders: Folder[]) {
    this.#tree = tree;
    const visible = folders.filter(({ hiddenIn }) => !hiddenIn).flatMap((folder) => this.candidatesIn(folder));
    this.#formulaStems = new Set(visible.filter(isFormulaClass).map(({ name }) => stemOf(name)));
  }

  candidatesIn(folder: Folder): Candidate[] {
    return getOrCompute(this.#candidates, folder, () =>
      this.#tree.list(folder.path).files.flatMap((file) => {
        const nameClass = classOfName(file.name);
        return nameClass ? { ...file, folder, nameClass } : [];
      }),
    );
  }

  /** The formulas in a certificate's folder that its name suggests. */
  namesakesOf(file: Candidate): Candidate[] {
    if (isFormulaClass(file) || isResourceFork(file)) return [];
    const beside = getOrCompute(
      this.#formulas,
      file.folder,
      (folder) =>
        new FormulasBeside(this.candidatesIn(folder).filter((each) => isFormulaClass(each) && !isResourceFork(each))),
    );
    return beside.namesakesOf(file.name);
  }

  contentOf(file: Candidate): Promise<Content> {
    return getOrCompute(this.#contents, file.parts?.[0] ?? file.path, () => readContent(file, file.folder.workspace));
  }

  /** `undefined` for a file of another tool. */
  async kindOf(file: Candidate): Promise<FileKind | undefined> {
    const { name, nameClass } = file;
    if (nameClass === "certificate" || nameClass === "archive") return nameClass;
    if (nameClass === "formula") return "formula";
    if (nameClass === "cubes") return undefined;
    if (nameClass === "rare-formula") return (await this.contentOf(file)).kind === "formula" ? "formula" : undefined;
    const isNamedLikeFormula = this.namesakesOf(file).length > 0 || this.#formulaStems.has(stemOf(name));
    const isShared = nameClass === "shared";
    // `.sol` is also Solidity's ending, so a model's ending counts only beside a formula of the same name.
    if (isShared && (hasModelEnding(name) ? this.namesakesOf(file).length > 0 : isNamedLikeFormula))
      return "certificate";
    // A repository has thousands of logs and notes, so one is opened only if its name gives a reason.
    const isHinted = isShared || isNamedLikeFormula || suggestsCertificate(name);
    if (!isHinted && splitName(name).extension !== "out") return undefined;
    const { kind } = await this.contentOf(file);
    if (kind === "steps" || kind === "veripb" || (kind === "model" && isHinted)) return "certificate";
    const isNamedLikeProof = suggestsProof(name) || (isShared && !hasModelEnding(name));
    if (isNamedLikeProof && (kind === "clauses" || kind === "unreadable")) return "certificate";
    return kind === "clauses" && (isShared || isNamedLikeFormula) ? "clause list" : undefined;
  }
}

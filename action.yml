name: proofseal
description: Checks SAT and pseudo-Boolean proof certificates, and says in signed JSON what they prove
branding:
  icon: check-circle
  color: green

inputs:
  path:
    description: Directories, manifests, files or globs to check, one a line. A line that starts with ! excludes.
    default: .
  expect:
    description: >-
      The conclusion that every check must reach: unsat, sat, bounds, optimal[=VALUE], at-least=VALUE, at-most=VALUE,
      enumeration[=COUNT] or transformation.
  engine:
    description: >-
      fast (the default); proved, for the checker that is proved sound in Coq; or best, which is proved where that
      covers the files, and else fast.
  backward:
    description: >-
      true checks only the lemmas that the refutation needs, in proofs without hints; false checks all. By default, each
      manifest entry decides.
  cache:
    description: true keeps verdicts in the repository's Actions cache, and spares the checks that are unchanged.
    default: "false"
  shard:
    description: I/N takes share I of N, counted from 1, of the checks, and of the cubes for a later job to merge.
  merge:
    description: true merges the artifacts of this run's shards, in place of checking path.
    default: "false"
  export-lean:
    description: >-
      true also writes the checks as one Lake project for Lean 4, at the output lean-path, if all is verified. kernel
      does so without native_decide, for small certificates.
    default: "false"
  signing-key:
    description: The text of an Ed25519 private key (JWK or PEM) to sign the verdicts with. Pass it from a secret.
  attest:
    description: "true signs without a key, through Sigstore. Needs id-token: write and attestations: write."
    default: "false"
  upload-artifact:
    description: Whether to keep the verdicts as a workflow artifact, on failing runs too.
    default: "true"
  artifact-name:
    description: The artifact's name. A name that is taken gets a random ending, as the default one has.
  release-tag:
    description: "Attaches the verdicts to the release or draft with this tag, if all is verified. Needs contents: write."
  asset-prefix:
    description: Goes before the names of the release's assets, where several jobs attach to one release.
  github-token:
    description: The token for release-tag and attest.
    default: ${{ github.token }}
  threads:
    description: The most threads to use. By default, one for each core.
  timeout:
    description: Seconds of wall time for one check, past which it is undecided.
  max-memory:
    description: Memory for one check, such as 6GB.
  max-variables:
    description: Variables in use in one check.
  max-step-length:
    description: Literals and hints of one step, or terms of one constraint.
  max-depth:
    description: Nested subproofs.
  max-digits:
    description: Digits of one number.
  max-bytes:
    description: The size of one input after decompression, such as 50GB.
  max-work:
    description: Counted work for one check, a few nanoseconds a unit.

outputs:
  status:
    description: verified, rejected or undecided, for all checks together.
  verified:
    description: How many checks are verified.
  failed:
    description: How many checks fail. A negative fixture that is rejected does not.
  verdicts-path:
    description: The path of verdicts.json, an array of verdicts.
  envelopes-path:
    description: With signing-key, the path of verdicts.intoto.jsonl.
  list-path:
    description: With signing-key, the path of verdicts.list.dsse.json, the signed list of the verdicts.
  notes-path:
    description: With signing-key or attest, if all is verified, the path of VERDICTS.md.
  attestations-path:
    description: With attest, the path of verdicts.sigstore.jsonl.
  lean-path:
    description: With export-lean, the folder in which to run lake build.
  artifact-name:
    description: The name of the artifact, if one was uploaded.

runs:
  using: node24
  main: dist/action.mjs

# Checks the cube-and-conquer proofs of the calling repository on many runners. docs/cubes.md shows how to call it.
name: Cubes

on:
  workflow_call:
    inputs:
      shards:
        description: How many jobs share the leaves, from 1 to 256.
        type: number
        required: true
      path:
        description: The manifests that list the cubes, or directories that hold them, one a line.
        type: string
        default: .
      fetch:
        description: A Bash script that puts a job's leaves in place. It gets SHARD, SHARDS and FETCH_TOKEN.
        type: string
        default: ""
      lfs:
        description: Whether each job pulls all files of Git LFS.
        type: boolean
        default: false
      engine:
        description: fast, proved or best.
        type: string
        default: fast
      max-memory:
        description: Memory for one leaf, such as 6GB.
        type: string
        default: ""
      runs-on:
        description: The label of the runners that check leaves.
        type: string
        default: ubuntu-latest
      timeout-minutes:
        description: The time for each of those jobs.
        type: number
        default: 360
      artifact-name:
        description: Keeps two calls in one run apart.
        type: string
        default: proofseal
    secrets:
      signing-key:
        description: Signs the shards and the merged verdict. Without it, the merge trusts this run's artifacts.
        required: false
      fetch-token:
        description: For the fetch script.
        required: false
      proofseal-token:
        description: Reads the repository of this workflow. Without it, that repository must be public.
        required: false
    outputs:
      status:
        description: verified, rejected or undecided.
        value: ${{ jobs.merge.outputs.status }}
      artifact-name:
        description: The artifact that holds the merged verdicts.
        value: ${{ jobs.merge.outputs.artifact-name }}

permissions:
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      shards: ${{ steps.plan.outputs.shards }}
      repository: ${{ steps.plan.outputs.repository }}
      commit: ${{ steps.plan.outputs.commit }}
    steps:
      # A reusable workflow's "./" is the caller's repository, so the jobs check out the Action that came with this file.
      - name: Number the shards, and find this workflow's own commit
        id: plan
        env:
          SHARDS: ${{ inputs.shards }}
          JOB: ${{ toJSON(job) }}
        shell: node {0}
        run: |
          const fail = (message) => {
            console.log(`::error::${message}`);
            process.exit(1);
          };
          const count = Number(process.env.SHARDS);
          if (!Number.isInteger(count) || count < 1 || count > 256) fail("shards must be a whole number from 1 to 256");
          const { workflow_repository: repository, workflow_sha: commit } = JSON.parse(process.env.JOB);
          if (!repository || !commit) fail("this server has no job.workflow_sha: use the Action's shard and merge inputs");
          const shards = JSON.stringify(Array.from({ length: count }, (_, index) => index + 1));
          const outputs = `shards=${shards}\nrepository=${repository}\ncommit=${commit}\n`;
          require("node:fs").appendFileSync(process.env.GITHUB_OUTPUT, outputs);

  shard:
    needs: plan
    strategy:
      # The shards that pass are kept, so "Re-run failed jobs" does only the rest.
      fail-fast: false
      matrix:
        index: ${{ fromJSON(needs.plan.outputs.shards) }}
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    steps:
      - uses: actions/checkout@v5
        # On Windows, Git would turn LF into CRLF, and so change the digests. Unlike "git config", this leaves the
        # runner as it was.
        env:
          GIT_CONFIG_COUNT: 2
          GIT_CONFIG_KEY_0: core.autocrlf
          GIT_CONFIG_VALUE_0: "false"
          GIT_CONFIG_KEY_1: core.eol
          GIT_CONFIG_VALUE_1: lf
        with:
          lfs: ${{ inputs.lfs }}
          persist-credentials: false
      - name: Fetch the leaves
        if: inputs.fetch != ''
        env:
          FETCH: ${{ inputs.fetch }}
          FETCH_TOKEN: ${{ secrets.fetch-token }}
          SHARD: ${{ matrix.index }}
          SHARDS: ${{ inputs.shards }}
        shell: bash
        run: bash -eo pipefail -c "$FETCH"
      # So that no file or link of the caller's can stand in for the Action.
      - run: rm -rf .proofseal
        shell: bash
      - uses: actions/checkout@v5
        with:
          repository: ${{ needs.plan.outputs.repository }}
          ref: ${{ needs.plan.outputs.commit }}
          token: ${{ secrets.proofseal-token || github.token }}
          path: .proofseal
          persist-credentials: false
      - uses: ./.proofseal
        with:
          path: ${{ inputs.path }}
          shard: ${{ matrix.index }}/${{ inputs.shards }}
          engine: ${{ inputs.engine }}
          max-memory: ${{ inputs.max-memory }}
          artifact-name: ${{ inputs.artifact-name }}
          signing-key: ${{ secrets.signing-key }}

  merge:
    needs: [plan, shard]
    # A job that is skipped passes as a required check, so this one runs after a failed shard too, and fails.
    if: always()
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      status: ${{ steps.merge.outputs.status }}
      artifact-name: ${{ steps.merge.outputs.artifact-name }}
    steps:
      - if: needs.plan.result != 'success'
        run: exit 1
      - uses: actions/checkout@v5
        with:
          repository: ${{ needs.plan.outputs.repository }}
          ref: ${{ needs.plan.outputs.commit }}
          token: ${{ secrets.proofseal-token || github.token }}
          path: .proofseal
          persist-credentials: false
      - uses: ./.proofseal
        id: merge
        with:
          merge: true
          expect: unsat
          engine: ${{ inputs.engine }}
          artifact-name: ${{ inputs.artifact-name }}
          signing-key: ${{ secrets.signing-key }}
      # The merge speaks of the cubes. A shard's job may also have failed at a check that is never signed.
      - if: needs.shard.result != 'success'
        run: exit 1

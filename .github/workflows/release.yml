# Publishes a version. docs/architecture.md says what it needs.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/ci.yml

  release:
    needs: checks
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    defaults:
      run:
        shell: bash
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: See that the version and the key are in place
        env:
          HAS_KEY: ${{ secrets.PROOFSEAL_KEY != '' }}
        run: |
          fail() { echo "::error::$1" && exit 1; }
          version=$(node --print 'require("./package.json").version')
          [ "$GITHUB_REF_NAME" = "v$version" ] || fail "the tag is $GITHUB_REF_NAME, but package.json has $version"
          [ "$HAS_KEY" = true ] || fail "store the private key as the secret PROOFSEAL_KEY"
          [ -f release.public.pem ] || fail "commit the public key as release.public.pem"
      - name: Draft the release, with the package
        run: |
          gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes
          npm pack --silent --pack-destination "$RUNNER_TEMP"
      - name: Attach the signed verdicts of the examples
        uses: ./
        with:
          path: examples
          signing-key: ${{ secrets.PROOFSEAL_KEY }}
          release-tag: ${{ github.ref_name }}
      # The Action has waited until the draft is listed, which gh needs too.
      - name: Attach the package, and verify the assets as a reader does
        run: |
          gh release upload "$GITHUB_REF_NAME" "$RUNNER_TEMP"/proofseal-*.tgz --clobber
          gh release download "$GITHUB_REF_NAME" --dir "$RUNNER_TEMP/assets"
          tar -xzf "$RUNNER_TEMP"/assets/proofseal-*.tgz -C "$RUNNER_TEMP"
          node "$RUNNER_TEMP/package/dist/cli.js" verify "$RUNNER_TEMP/assets/verdicts.intoto.jsonl" \
            --list "$RUNNER_TEMP/assets/verdicts.list.dsse.json" --key release.public.pem \
            --repository "$GITHUB_REPOSITORY" --commit "$(git rev-parse HEAD)" .
      - name: Publish
        run: gh release edit "$GITHUB_REF_NAME" --draft=false

  # A job of its own, so that it can be run again once the release is published, and perhaps immutable.
  major-tag:
    needs: release
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          # GitHub may refuse the job's own token where the tag moves past a change to a workflow.
          token: ${{ secrets.TAG_TOKEN || github.token }}
      - name: Move the major tag, unless a later version has it
        shell: bash
        run: |
          major=${GITHUB_REF_NAME%%.*}
          latest=$(git ls-remote --tags --refs origin "$major.*" | sed 's|.*/||' | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' |
            sort --version-sort | tail -n 1)
          if [ "$latest" = "$GITHUB_REF_NAME" ]; then git push --force origin "HEAD:refs/tags/$major"; fi

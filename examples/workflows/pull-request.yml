# Reports what a change breaks, in any file, and what it does to the effective settings.
name: buildlint
on:
  pull_request:
  merge_group:
  push:
    branches: [main] # gives code scanning a base to compare pull requests with
permissions:
  contents: read
  security-events: write # for the upload to code scanning
  pull-requests: write # for the comment
concurrency:
  # Pushes share no group: the errors of a cancelled one would be old in the next.
  group: buildlint-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true
jobs:
  buildlint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/buildlint@v0
        with:
          comment: true

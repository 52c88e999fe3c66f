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
  group: buildlint-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}
jobs:
  buildlint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/buildlint@v0
        with:
          comment: true

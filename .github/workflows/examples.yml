name: Action on the examples
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  examples:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: buildlint
        uses: ./
        with:
          working-directory: examples
          only-new: false
          fail-on: never
          upload-sarif: false
      - name: The examples hold errors and warnings on purpose
        env:
          ERRORS: ${{ steps.buildlint.outputs.errors }}
          WARNINGS: ${{ steps.buildlint.outputs.warnings }}
          SARIF: ${{ steps.buildlint.outputs.sarif-file }}
        run: test "$ERRORS" -gt 0 && test "$WARNINGS" -gt 0 && test -s "$SARIF"

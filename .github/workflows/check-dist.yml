name: Check dist
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  check-dist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm ci
      - run: npm run bundle:check

- &hook
  id: buildlint
  name: buildlint
  description: Checks the bake, Bakefile, GNAT project and mulle-bootstrap builds that a commit touches.
  entry: dist/cli.js --staged
  language: script
  files: '(^|/)((Project|Adapt|Collection)\.meta|roots\.bake|alire\.toml|\.bootstrap(\.local)?/.+)$|\.(bkl|gpr)$'
  # pre-commit passes no deleted file, so the hook always runs and asks git itself.
  always_run: true
  # The only names that pre-commit knows both before and after its version 3.2.
  stages: [commit, merge-commit, push, manual]
  require_serial: true
  # Otherwise the warnings of a passing run are hidden.
  verbose: true

- <<: *hook
  id: buildlint-node
  description: The same check, with a Node that pre-commit downloads.
  entry: buildlint --staged
  language: node
  # Without a version pre-commit would take the machine's Node, however old.
  language_version: 24.16.0

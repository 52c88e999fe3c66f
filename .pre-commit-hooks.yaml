- id: buildlint
  name: buildlint
  description: Checks the bake, Bakefile, GNAT project and mulle-bootstrap builds that a commit touches.
  entry: dist/cli.js --staged
  language: script
  files: '(^|/)((Project|Adapt|Collection)\.meta|roots\.bake|\.bootstrap(\.local)?/.+)$|\.(bkl|gpr)$'
  # pre-commit passes no deleted file, so the hook always runs and asks git itself.
  always_run: true
  require_serial: true
  # Otherwise the warnings of a passing run are hidden.
  verbose: true

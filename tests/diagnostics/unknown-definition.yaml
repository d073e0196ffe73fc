# run: cocogen explain "$SPEC" smpa
module: Notes
imports: [streams.yaml]

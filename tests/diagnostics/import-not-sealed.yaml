# run: cocogen generate "$SPEC" streams.yaml -o out --seal
module: Notes
imports: [streams.yaml]

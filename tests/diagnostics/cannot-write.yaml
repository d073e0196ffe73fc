# run: cocogen generate "$SPEC" -o streams.yaml/out
module: Notes

# run: TMPDIR=streams.yaml cocogen eval "$SPEC" 1
module: Notes

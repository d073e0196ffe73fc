# run: { echo 'module: Example'; seq -f 'key%g: 1' 150; } > made.yaml
# run: cocogen generate made.yaml -o out 2> all; status=$?
# run: tail -n 4 all >&2; exit $status

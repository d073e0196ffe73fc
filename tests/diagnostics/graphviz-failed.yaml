# run: PATH= cocogen explain "$SPEC" --format svg
module: Notes

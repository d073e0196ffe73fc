# run: mkdir bin && cp "$COCOGEN" bin/cocogen && COCOGEN=bin/cocogen
# run: cocogen verify "$SPEC" -o out
module: Notes

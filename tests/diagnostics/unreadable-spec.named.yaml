# run: mkdir empty && cocogen generate empty -o out
# run: cocogen generate absent.yaml -o out

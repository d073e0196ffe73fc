# run: printf 'module: Example\ndoc: caf\351 au lait\n' > made.yaml
# run: cocogen generate made.yaml -o out

# run: printf 'module: Example\ndoc: \033[31mred\n' > made.yaml
# run: cocogen generate made.yaml -o out

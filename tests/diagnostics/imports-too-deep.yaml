# run: for i in {0..201}; do echo "{module: M$i, imports: [$((i + 1)).yaml]}" > $i.yaml; done
# run: cocogen generate 0.yaml -o out

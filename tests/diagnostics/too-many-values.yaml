# run: { echo 'checks:'; yes -- '- a' | head -n 250000; } > made.yaml
# run: cocogen generate made.yaml -o out

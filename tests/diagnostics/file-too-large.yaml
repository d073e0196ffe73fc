# run: yes '# padding' | head -c 4194305 > made.yaml
# run: cocogen generate made.yaml -o out

# run: cocogen generate absent.yaml . -o out

# run: cocogen eval "$SPEC" 'smap S (from 0)'
module: Notes
imports: [streams.yaml]

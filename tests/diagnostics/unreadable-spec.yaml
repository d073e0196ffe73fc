module: Example
imports: [straems.yaml]

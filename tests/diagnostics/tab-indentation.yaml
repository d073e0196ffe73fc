module: Example
imports: [streams.yaml]
definitions:
  - name: ones
	type: stream nat

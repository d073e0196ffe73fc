module: Example
imports: streams.yaml
definitions:
  - name: small
    type: list nat
    body: [1; 2]
  - large

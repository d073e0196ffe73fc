module: Tagged
types:
  - name: tagged
    indices: [kind: Type, tag: kind]
    constructors:
      - tick: {fields: [next: tagged nat 0], builds: tagged bool true}

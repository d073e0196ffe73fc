module: Lists
types:
  - {name: list, existing: true}

format: 2
module: Example
novelty: true

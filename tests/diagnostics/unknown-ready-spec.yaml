module: Example
imports: [streams]

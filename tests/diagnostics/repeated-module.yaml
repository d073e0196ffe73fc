module: Streambase
imports: [streams.yaml]

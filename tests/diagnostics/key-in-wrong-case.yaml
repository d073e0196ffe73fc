Module: Example

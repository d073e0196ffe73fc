{
  // The name.
  "module": "Example"
}

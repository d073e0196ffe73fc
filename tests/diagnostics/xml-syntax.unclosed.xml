<spec module="Example">
  <doc>Cut short.</doc>

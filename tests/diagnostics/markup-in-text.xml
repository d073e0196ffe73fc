<spec module="Example">
  <doc>Only <b>text</b> goes here.</doc>
</spec>

<spec module="Example">
  <import>streams.yaml</import>
  <definition name="ones" type="stream nat">
    <body>scons&nbsp;1 ones</body>
  </definition>
</spec>

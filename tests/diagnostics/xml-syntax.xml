<spec module="Example">
  <import>streams.yaml</import>
  <definition name="ones" type="stream nat">
    <arg name="n" type="nat">
    <body>scons 1 (ones n)</body>
  </definition>
</spec>

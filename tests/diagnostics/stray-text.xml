<spec module="Example">
  <import>streams.yaml</import>
  <definition name="ones" type="stream nat">
    scons 1 ones
  </definition>
</spec>

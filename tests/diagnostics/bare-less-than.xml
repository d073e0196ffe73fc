<spec module="Example">
  <import>streams.yaml</import>
  <definition name="ones" type="stream nat">
    <body>scons (if 0 <? 1 then 0 else 1) ones</body>
  </definition>
</spec>

<spec module="Example">
  <import>streams.yaml</import>
  <definition name="ones" typ="stream nat">
    <args name="n" type="nat"/>
    <body>scons 1 ones</body>
  </definition>
</spec>

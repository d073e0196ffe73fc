<!DOCTYPE spec [<!ENTITY outside SYSTEM "streams.yaml">]>
<spec module="Example">
  <import>streams.yaml</import>
  <definition name="ones" type="stream nat">
    <body>&outside;</body>
  </definition>
</spec>

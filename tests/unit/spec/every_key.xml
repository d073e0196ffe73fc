<?xml version="1.0" encoding="UTF-8"?>
<!-- The same spec as every_key.yaml. -->
<spec module="EveryKey" format="1">
  <doc>Größe &amp; &lt;more&gt;</doc>
  <import>stream</import>
  <import>other.xml</import>
  <require>Coq.Lists.List</require>
  <preamble><![CDATA[
    Definition small n :=
      n <? 3.
  ]]></preamble>
  <postamble>Check small.</postamble>
  <context>K</context>
  <context name="key" type="K"/>
  <functor name="stream" instance="My.stream_spf" map="smap"/>
  <type name="covector" inductive="true">
    <doc>Indexed.</doc>
    <param>A</param>
    <param name="E" type="Type -> Type"/>
    <index name="n" type="nat"/>
    <constructor name="vcons" builds="covector A E (S h)">
      <field name="h" type="nat" implicit="true"/>
      <field name="rest" type="covector A E h"/>
    </constructor>
  </type>
  <type name="trace" existing="true" equality="sim" equality_lemma="sim_bisim"
        extensionality="sim_eq">
    <constructor name="stop"/>
    <constructor name="emit">
      <field name="event" type="nat"/>
      <field name="later" type="trace"/>
    </constructor>
  </type>
  <definition name="partial" demand_lemma="partial_agrees" type="stream A" domain="n &lt;> 5" until="steps =? n" bound="S n"
              seed="x">
    <doc>With a domain.</doc>
    <param name="A"/>
    <arg name="f" type="stream A -> stream A"/>
    <arg name="x" type="stream A"/>
    <arg name="n" type="nat"/>
    <body>
      match n with
      | O => f x
      | S _ => x
      end
    </body>
    <demand arg="x">level + 1</demand>
    <assume arg="f">level + n</assume>
    <hypothesis name="positive">0 &lt; n</hypothesis>
    <lemmas>Check 0.</lemmas>
    <proof>lia.</proof>
  </definition>
  <definition name="falling" type="trace" measure="n">
    <arg name="n" type="nat"/>
    <body>stop</body>
  </definition>
  <definition name="count" type="nat" struct="n" existing="true" equation="count_eq">
    <arg name="n" type="nat"/>
    <body>n</body>
  </definition>
  <check>small 1 &amp;&amp; small 2 = true</check>
</spec>

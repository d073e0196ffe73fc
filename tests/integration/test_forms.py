"""The form of a spec's file does not reach its module. tests/unit/spec has the other forms."""
import shutil


def test_yaml_and_xml_give_the_same_module(work, root):
    shutil.copy(root / "examples" / "basic" / "streams.yaml", work.folder)
    forms = {"yaml": """
        module: Same
        imports: [streams.yaml]
        preamble: |
          Definition small n :=
            Nat.ltb n 3.
        types:
          - {name: delay, params: [A], constructors: [now: [value: A], later: [rest: delay A]]}
        definitions:
          - name: keep
            doc: Small & <slow>.
            args: [s: stream nat]
            type: delay nat
            body: if small (shead s) then now (shead s) else later (keep (stail s))
        """, "xml": """
        <spec module="Same">
          <import>streams.yaml</import>
          <preamble>
            Definition small n :=
              Nat.ltb n 3.
          </preamble>
          <type name="delay">
            <param>A</param>
            <constructor name="now"><field name="value" type="A"/></constructor>
            <constructor name="later"><field name="rest" type="delay A"/></constructor>
          </type>
          <definition name="keep" type="delay nat">
            <doc>Small &amp; &lt;slow>.</doc>
            <arg name="s" type="stream nat"/>
            <body>if small (shead s) then now (shead s) else later (keep (stail s))</body>
          </definition>
        </spec>
        """}
    modules = []
    for text in forms.values():
        work.generate(work.write("same.spec", text))
        modules.append((work.out / "Same.v").read_text())
        shutil.rmtree(work.out)
    assert "keep_unique" in modules[0]
    assert modules[0] == modules[1]

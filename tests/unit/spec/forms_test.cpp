// The ways in which one spec can be saved all give one model.
#include <catch2/catch.hpp>

#include "diagnostics/utf8.hpp"
#include "spec/keys.hpp"
#include "spec/reading.hpp"

namespace cocogen::spec::test {
namespace {

std::string every_key(const std::string& extension) {
  return contents(COCOGEN_SOURCE_DIR "/tests/unit/spec/every_key." + extension);
}

// UTF-16 or UTF-32, for text whose characters each fit in one unit.
std::string widen(std::string_view text, std::size_t width, bool big_endian) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); i += utf8::at(text, i).size) {
    for (std::size_t byte = 0; byte < width; ++byte) {
      bytes +=
          static_cast<char>(utf8::at(text, i).code >> 8 * (big_endian ? width - 1 - byte : byte));
    }
  }
  return bytes;
}

constexpr std::string_view kOnes =
    "module M\ndefinition ones arg=<n: nat> type=<stream nat> body=<scons 1 (ones n)>\n";

}  // namespace

TEST_CASE("every key reaches the model, from YAML and from XML") {
  CHECK(describe(accepted(every_key(GENERATE("yaml", "xml")))) ==
        "module EveryKey doc=<Größe & <more>> import=<stream> import=<other.xml> "
        "require=<Coq.Lists.List> preamble=<Definition small n :=\n  n <? 3.> "
        "postamble=<Check small.> context=<K: Type> context=<key: K> "
        "check=<small 1 && small 2 = true>\n"
        "functor stream instance=<My.stream_spf> map=<smap>\n"
        "type covector doc=<Indexed.> param=<A: Type> param=<E: Type -> Type> index=<n: nat> "
        "inductive\n"
        "| vcons field=<implicit h: nat> field=<rest: covector A E h> builds=<covector A E (S h)>\n"
        "type trace existing equality=<sim> lemma=<sim_bisim> extensionality=<sim_eq>\n"
        "| stop\n"
        "| emit field=<event: nat> field=<later: trace>\n"
        "definition partial doc=<With a domain.> param=<A: Type> arg=<f: stream A -> stream A> "
        "arg=<x: stream A> arg=<n: nat> type=<stream A> "
        "body=<match n with\n| O => f x\n| S _ => x\nend> demand=<x: level + 1> "
        "assume=<f: level + n> hypothesis=<positive: 0 < n> domain=<n <> 5> until=<steps =? n> "
        "bound=<S n> seed=<x> lemmas=<Check 0.> proof=<lia.> demand_lemma=<partial_agrees>\n"
        "definition falling arg=<n: nat> type=<trace> body=<stop> measure=<n>\n"
        "definition count arg=<n: nat> type=<nat> body=<n> struct=<n> existing "
        "equation=<count_eq>\n");
}

TEST_CASE("the sample and the manual have every key of the format") {
  const std::string sample = every_key("yaml");
  const std::string manual = contents(COCOGEN_SOURCE_DIR "/docs/format.md");
  for (const Record record :
       {Record::Spec, Record::Functor, Record::Type, Record::Constructor, Record::Definition}) {
    for (const Key& key : keys_of(record)) {
      CAPTURE(key.yaml);
      CHECK(sample.find(std::string(key.yaml) + ":") != std::string::npos);
      CHECK(manual.find("`" + std::string(key.yaml) + "`") != std::string::npos);
    }
  }
}

TEST_CASE("line ends and encodings do not matter") {
  const std::string clean = every_key(GENERATE("yaml", "xml"));
  const std::string expected = describe(accepted(clean));
  const std::string mark = "\uFEFF";
  CHECK(describe(accepted(replace_all(clean, "\n", "\r\n"))) == expected);
  CHECK(describe(accepted(replace_all(clean, "\n", "\r"))) == expected);
  CHECK(describe(accepted(clean.substr(0, clean.size() - 1))) == expected);
  CHECK(describe(accepted(mark + clean)) == expected);
  CHECK(describe(accepted("\n\n" + clean + "\n\n\x1A")) == expected);
  for (const std::size_t width : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      CHECK(describe(accepted(widen(clean, width, big_endian))) == expected);
      CHECK(describe(accepted(widen(mark + replace_all(clean, "\n", "\r\n"), width, big_endian))) ==
            expected);
    }
  }
}

TEST_CASE("XML may declare its encoding") {
  const auto doc = [](const std::string& encoding, const std::string& text) {
    return accepted("<?xml version='1.0' encoding='" + encoding + "'?><spec module='M'><doc>" +
                    text + "</doc></spec>")
        .doc->value;
  };
  CHECK(doc("ISO-8859-1", "caf\xE9") == "café");
  CHECK(doc("windows-1252", "5 \x80") == "5 €");
  CHECK(doc("US-ASCII", "&#945;&#x3B2;") == "αβ");
  CHECK(doc("UTF-16", "café") == "café");
}

TEST_CASE("Shift_JIS keeps the backslash and the tilde") {
  CHECK(accepted("<?xml version='1.0' encoding='Shift_JIS'?><spec module='M'>"
                 "<doc>\x95\x5C ~ P \\/ Q</doc></spec>")
            .doc->value == "表 ~ P \\/ Q");
}

TEST_CASE("other instructions are not the XML declaration") {
  const std::string name = GENERATE("xml-stylesheet", "xml-model");
  CHECK(accepted("<?" + name + " href='encoding.xsl' type='text/xsl'?><spec module='M' doc='é'/>")
            .doc->value == "é");
}

TEST_CASE("an entity's character references are read again where it is used") {
  const auto doc = [](const std::string& value) {
    return accepted("<!DOCTYPE spec [<!ENTITY n 'nat'><!ENTITY e '" + value +
                    "'>]><spec module='M'><doc>&e;</doc></spec>")
        .doc->value;
  };
  CHECK(doc("a &#38;#60; b") == "a < b");
  CHECK(doc("&#38;lt;&#x26;n;") == "<nat");
  CHECK(doc("&#38;#38;lt;") == "&lt;");
  CHECK(doc("&amp;lt;") == "&lt;");
  CHECK(doc("a &#38;&#38; b") == "a && b");
}

TEST_CASE("Unicode's line and paragraph separators end no line") {
  const std::string mark = GENERATE("\u2028", "\u2029");
  CHECK(describe(accepted("module: M\n# off" + mark + "preamble: Axiom no : False.\n")) ==
        "module M\n");
  CHECK(accepted("module: M\ndoc: a" + mark + "b \U0010FFFD\n").doc->value ==
        "a" + mark + "b \U0010FFFD");
  CHECK(describe(accepted("module: M\ndoc: |\n  a" + mark + "preamble: b\n")) ==
        "module M doc=<a" + mark + "preamble: b>\n");
  CHECK(errors_of("module: M\n# off\u0085preamble: b\n") == "control-character@2:6");
}

TEST_CASE("tabs that indent nothing are valid") {
  CHECK(describe(accepted("module: M\n\t\n \t# note\ndoc:\td\n\t")) == "module M doc=<d>\n");
  const auto preamble = [](const std::string& lines) {
    return accepted("module: M\npreamble: | # note\n" + lines + "doc: d\n").preamble->value;
  };
  CHECK(preamble("  \ta.\n  \tb.\n").ends_with("a.\n\tb."));
  CHECK(preamble("\t\n    \t\n  a.\n\t\n  b.\n") == "a.\n\nb.");
  CHECK(preamble("  \"a\n  \t\n  \t#b\"\n") == "\"a\n\t\n\t#b\"");
  CHECK(accepted("module: M\nchecks:\n  - >-\n    \ta\n  - b\n").checks.front().value == "a");
}

TEST_CASE("YAML's styles do not matter") {
  const std::string text = GENERATE(
      "---\nmodule: M # name\n# note\ndefinitions:\n- name: ones\n  args:\n  - n: nat\n"
      "  type: stream nat\n  body: scons 1 (ones n)\n...\n",
      "%YAML 1.2\n---\n{module: M, definitions: [{name: ones, args: [n: nat], type: stream nat,\n"
      "  body: scons 1 (ones n),}]}\n---\n",
      "{\n\t\"$schema\": \"x\",\n\t\"module\":\"M\",\n\t\"format\": 1,\n\t\"definitions\": [{"
      "\"name\": \"ones\", \"args\": [{\"n\": \"nat\"}], \"existing\": false,\n"
      "\t\t\"type\": \"stream nat\", \"body\": \"scons \\u0031 (ones n)\"}]\n}",
      "definitions:\n  - body: >\n      scons 1\n      (ones n)\n    'type': \"stream\\\n"
      "      \\ nat\"\n    \"args\": ['n': !!str nat]\n    name: |-\n      ones\n? module\n: M\n",
      "module: M\ndoc:\nimports:\nchecks: []\ntypes: null\ndefinitions:\n  - name: ones\n    args: "
      "[n: nat]\n"
      "    type: stream\n      nat\n    body:\n      scons 1 (ones n)   \n");
  CAPTURE(text);
  CHECK(describe(accepted(text)) == kOnes);
}

TEST_CASE("XML's styles do not matter") {
  const std::string text = GENERATE(
      "<spec module='M'><definition name='ones' type='stream\nnat' body='scons 1 (ones n)'>"
      "<arg name='n'>nat</arg></definition></spec>",
      "<?xml-model href='spec.xsd'?><spec xmlns:xsi='urn:x' xsi:noNamespaceSchemaLocation='s'>"
      "<module>M</module><definition><name>ones</name><type>stream nat</type>"
      "<arg name='n' type='nat'></arg><body>scons <!-- one -->1<![CDATA[]]> <![CDATA[(ones]]> "
      "n&#41;</body></definition></spec><!-- end -->",
      "<!DOCTYPE spec SYSTEM 'absent.dtd' [<!-- <!ENTITY n 'no'> --><!ENTITY n 'nat'>\n"
      "<!ENTITY s \"stream &n;\">]><spec module='M'><definition name='ones' type='&s;'>"
      "<arg name='n' type='&n;'/><body>\n\t\tscons 1 (ones n)\n\t</body></definition></spec>");
  CAPTURE(text);
  CHECK(describe(accepted(text)) == kOnes);
}

TEST_CASE("anchors and merge keys share parts") {
  CHECK(describe(accepted("module: M\ndefinitions:\n"
                          "  - &base {name: f, args: &args [n: &n nat], type: *n, body: n}\n"
                          "  - {name: g, <<: *base, body: S n}\n"
                          "  - {name: h, args: *args, <<: [{type: bool}, *base]}\n")) ==
        "module M\ndefinition f arg=<n: nat> type=<nat> body=<n>\n"
        "definition g arg=<n: nat> type=<nat> body=<S n>\n"
        "definition h arg=<n: nat> type=<bool> body=<n>\n");
}

TEST_CASE("every scalar is text") {
  CHECK(describe(accepted("module: null\ndefinitions:\n"
                          "  - {name: on, args: [no: y], type: true, body: 010}\n")) ==
        "module null\ndefinition on arg=<no: y> type=<true> body=<010>\n");
}

TEST_CASE("JSON's escapes are read") {
  const std::string json = R"({"module": "\ud835\udd38", "doc": "a\/b \\ud835\\udd38"})";
  CHECK(describe(accepted(json)) == "module 𝔸 doc=<a/b \\ud835\\udd38>\n");
}

TEST_CASE("a constructor with no fields has three forms") {
  CHECK(describe(accepted("module: M\ntypes:\n- name: t\n  constructors:\n"
                          "  - a\n  - b:\n  - c: []\n")) == "module M\ntype t\n| a\n| b\n| c\n");
}

TEST_CASE("prose, comments and strings may hold any character") {
  CHECK(errors_of("module: M\ndoc: “a\u00A0b”\nchecks:\n  - f (* it’s *) \"“\u00A0”\" = 1\n")
            .empty());
}

}  // namespace cocogen::spec::test

// Each byte of a value knows its place in the file.
#include <catch2/catch.hpp>
#include <random>

#include "spec/reading.hpp"

namespace cocogen::spec::test {
namespace {

// The source text of the first `part` of the first check.
std::string source_of(const std::string& file, const std::string& part) {
  const Located check = accepted(file).checks.at(0);
  const std::size_t begin = check.value.find(part);
  REQUIRE(begin != std::string::npos);
  const Span span = check.slice(begin, begin + part.size());
  return span.file->text.substr(span.begin, span.end - span.begin);
}

std::string yaml(const std::string& check) {
  return "module: Größe\nchecks:\n  - " + check + "\n";
}

std::string xml(const std::string& check) {
  return "<spec module='Größe'>\n  <check>" + check + "</check>\n</spec>\n";
}

}  // namespace

TEST_CASE("a word is found in each style of YAML scalar") {
  const std::string check =
      GENERATE("α word b", "α\n    word\n\n    b", "'a'' ''\n    word'",
               "\"\\\"\\x41\\u03b1\\U0001D538\\t\\n\\\\ \\\n    \\ word\\n\"",
               "\"a\n     \\tword\"", "|\n    a\n      word\n", "|2+ # word\n      a\n    word\n\n",
               ">-\n    a\n    b\n\n      c\n    word", "&word !!str # word\n    a word",
               "&x |\n    # a\n    & word");
  CAPTURE(check);
  const std::string file = yaml(check);
  const Located value = accepted(file).checks.at(0);
  const std::size_t at = value.value.find("word");
  CHECK(value.slice(at, at + 4).begin == file.rfind("word"));
  CHECK(value.slice(at, at + 4).end == file.rfind("word") + 4);
}

TEST_CASE("an escape or an entity is marked whole") {
  CHECK(source_of(yaml("\"a \\u03b1 b\""), "α") == "\\u03b1");
  CHECK(source_of(yaml("'f x'' y'"), "x'") == "x''");
  CHECK(source_of(R"({"module": "M", "checks": ["\ud835\udd38 b"]})", "𝔸 b") == "\\ud835\\udd38 b");
  CHECK(source_of(xml("a &lt;? b"), "<?") == "&lt;?");
  CHECK(source_of("<!DOCTYPE spec [<!ENTITY e 'one two'>]>" + xml("a &e; b"), "one two") == "&e;");
}

TEST_CASE("a word is found in each kind of XML text") {
  const std::string check = GENERATE("α word b", "&#945; &amp;&amp; word", "<![CDATA[a < word]]>",
                                     "a <!-- b --> <![CDATA[&]]> word", "\n    a\n      word\n  ");
  CAPTURE(check);
  CHECK(source_of(xml(check), "word") == "word");
  CHECK(source_of(replace_all(xml(check), "\n", "\r\n"), "word") == "word");
}

TEST_CASE("a word is found in an XML attribute") {
  const std::string file = "<spec module='M'><context name='h' type='a &lt;\n word'/></spec>";
  const Located type = accepted(file).context.at(0).value;
  CHECK(type.value == "a <  word");
  CHECK(type.slice(5, 9).begin == file.find("word"));
  CHECK(type.slice(5, 9).end == file.find("word") + 4);
}

TEST_CASE("every word of a randomly laid out scalar is found") {
  struct Style {
    std::string open;
    std::vector<std::string> gaps;
    std::string close;
  };
  const std::vector<Style> styles{
      {"", {" ", "  ", "\n    ", "\n\n     ", " α "}, ""},
      {"'", {" ", "''", "\n    ", " \n\n    ", "\\"}, "'"},
      {"\"", {" ", "\\n", "\\\\", "\\x20", "\n    ", " \\\n    ", "\\u03b1", "\\\""}, "\""},
      {"|\n    ", {" ", "\n    ", "\n\n      ", "\t", " # "}, ""},
      {">\n    ", {" ", "\n    ", "\n\n    ", "\n       ", "'"}, ""},
  };
  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    const Style& style = styles[random() % styles.size()];
    std::vector<std::string> words{"w0w"};
    std::string check = style.open + words.back();
    while (words.size() < 8) {
      words.push_back("w" + std::to_string(words.size()) + "w");
      check += style.gaps[random() % style.gaps.size()] + words.back();
    }
    const std::string file = yaml(check + style.close);
    CAPTURE(file);
    for (const std::string& word : words) REQUIRE(source_of(file, word) == word);
  }
}

}  // namespace cocogen::spec::test

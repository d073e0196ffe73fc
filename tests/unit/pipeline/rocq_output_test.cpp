#include "pipeline/rocq_output.hpp"

#include <catch2/catch.hpp>

namespace cocogen::pipeline {
namespace {

std::shared_ptr<const SourceFile> source(const std::string& text) {
  return std::make_shared<const SourceFile>(SourceFile{"spec.yaml", text});
}

std::string marked(const Printed& printed, const std::string& phrase) {
  const std::size_t begin = printed.text.find(phrase);
  const std::optional<Span> span = origin_of(printed, {begin, begin + phrase.size()});
  return span ? span->file->text.substr(span->begin, span->end - span->begin) : "nowhere";
}

TEST_CASE("warnings and an error are told apart, each with its bytes") {
  const auto messages = parse_messages(
      "File \"./M.v\", line 1, characters 0-3:\nWarning: Old.\n[deprecated]\n"
      "File \"./M.v\", line 2, characters 1-7:\nError:\nFirst line\nWarning: quoted\n\n",
      "one\ntwo\nthree\n");
  REQUIRE(messages.size() == 2);
  CHECK_FALSE(messages[0].error);
  CHECK(messages[0].text == "Old.\n[deprecated]");
  CHECK(messages[1].error);
  CHECK(messages[1].text == "First line\nWarning: quoted");
  CHECK(messages[1].range.value().begin == 5);
  CHECK(messages[1].range.value().end == 11);
}

TEST_CASE("a message may have no place, or one past the end") {
  CHECK_FALSE(parse_messages("Error: Stack overflow.\n", "x").at(0).range);
  const auto far = parse_messages("File \"M.v\", line 9, characters 4-8:\nError: x\n", "a\nb");
  CHECK(far.at(0).range.value().end == 3);
}

TEST_CASE("the current sentence follows the last that has a time") {
  const std::string text = "Check 1.\n  Check 2.\n";
  CHECK(current_sentence("", text) == 0);
  CHECK(current_sentence("Chars 0 - 8 [Check~1.] 0. secs (0.u,0.s)\n", text) == 11);
  CHECK(current_sentence("Chars 0 - 8 [Check~1.] 0. secs (0.u,0.s)\nChars 11 - 19 [C] ", text) ==
        11);
}

TEST_CASE("the smallest origin around an error is its place") {
  const auto file = source("body: f  (g  y)");
  const Printed code{"Definition d := f (g y). Qed.",
                     {{21, 22, {file, 13, 14}}, {18, 23, {file, 9, 15}}, {16, 23, {file, 6, 15}}}};
  CHECK(marked(code, "y") == "y");
  CHECK(marked(code, "g y") == "(g  y)");
  CHECK(marked(code, "f (g y)") == "f  (g  y)");
  CHECK(marked(code, "Qed") == "nowhere");
}

TEST_CASE("in a user's sentence the place is exact, within a word and across words") {
  const auto file = source("preamble: Check (a+bad c).");
  const Printed code{"(* *)\nCheck (a+bad c).",
                     {{6, 11, {file, 10, 15}}, {12, 18, {file, 16, 22}}, {19, 22, {file, 23, 26}}}};
  CHECK(marked(code, "bad") == "bad");
  CHECK(marked(code, "bad c") == "bad c");
}

TEST_CASE("a missing name is recognised even when Rocq breaks the line") {
  CHECK(missing_name({true, "The reference Nat.ad\nwas not found in the current", {}}) == "Nat.ad");
  CHECK_FALSE(missing_name({true, "The term x has type nat", {}}));
}

}  // namespace
}  // namespace cocogen::pipeline

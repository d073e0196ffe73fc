#include "pipeline/process.hpp"

#include <catch2/catch.hpp>
#include <system_error>
#include <utility>

#include "pipeline/installation.hpp"

namespace cocogen::pipeline {
namespace {

Process script(const std::string& text) {
  return {{find_program("sh").value(), "-c", text}};
}

TEST_CASE("arguments reach a program as they are") {
  CHECK(run({{find_program("printf").value(), "%s|", "a b", "$HOME; *"}}).out == "a b|$HOME; *|");
}

TEST_CASE("both outputs are read in full, with the exit code") {
  const ProcessResult result = run(script("seq 50000 >&2; seq 50000; exit 7"));
  CHECK(result.out.ends_with("\n50000\n"));
  CHECK(result.err.size() == result.out.size());
  CHECK(result.status == 7);
}

TEST_CASE("the time limit ends a program, even one that has closed its outputs") {
  Process process = script("exec sleep 600 >&- 2>&-");
  process.time_limit = Seconds{0.05};
  CHECK(run(process).timed_out);
}

TEST_CASE("a dialogue takes turns, with texts larger than a pipe") {
  Child child({{find_program("cat").value()}});
  for (const std::string& text : {std::string("one\n"), std::string(1 << 20, 'x') + "\n"}) {
    child.send(text);
    REQUIRE(
        child.wait_until([](const ProcessResult& so_far) { return so_far.out.ends_with('\n'); }));
    CHECK(std::exchange(child.output().out, "") == text);
  }
  CHECK(child.finish().succeeded());
}

TEST_CASE("a program that dies ends the dialogue") {
  Child child(script("exit 4"));
  child.send(std::string(1 << 20, 'x'));
  CHECK_FALSE(child.wait_until([](const ProcessResult& so_far) { return !so_far.out.empty(); }));
  CHECK(child.output().status == 4);
}

TEST_CASE("a program that is absent is not found, and does not start") {
  CHECK_FALSE(find_program("cocogen-has-no-such-program"));
  CHECK_THROWS_AS(run({{"/absent/program"}}), std::system_error);
}

TEST_CASE("a shell reads a quoted word back") {
  CHECK(shell_word("/opt/café/lib") == "/opt/café/lib");
  for (const char* word : {"a b", "it's", "$HOME", "a\nb", "*", ""}) {
    CHECK(run(script("printf %s " + shell_word(word))).out == word);
  }
}

}  // namespace
}  // namespace cocogen::pipeline

#include "typing/standard.hpp"

#include <catch2/catch.hpp>
#include <fstream>
#include <sstream>

#include "syntax/identifier.hpp"

namespace cocogen::typing {
namespace {

std::string contents(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(COCOGEN_SOURCE_DIR "/" + path).rdbuf();
  return text.str();
}

TEST_CASE("each standard function has its lemma, and is in the manual") {
  const std::string library = contents("coq-lib/Standard/Lists.v");
  const std::string manual = contents("docs/terms.md");
  for (const Standard& entry : standard_functions()) {
    INFO(entry.name);
    CHECK(library.find("Lemma " + std::string(syntax::unqualified(entry.name)) + "_related") !=
          std::string::npos);
    CHECK(manual.find("`" + entry.name + "`") != std::string::npos);
  }
}

TEST_CASE("only the standard library's qualifiers are dropped") {
  CHECK(find_standard("Coq.Lists.List.map") == find_standard("map"));
  CHECK(find_standard("Vector.map") == nullptr);
  CHECK(find_standard("iter") == nullptr);
}

}  // namespace
}  // namespace cocogen::typing

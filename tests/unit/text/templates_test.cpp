#include "text/templates.hpp"

#include <catch2/catch.hpp>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace fs = std::filesystem;

TEST_CASE("every template is embedded byte for byte") {
  const fs::path folder = fs::path(COCOGEN_SOURCE_DIR) / "templates";
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    if (!entry.is_regular_file()) continue;
    std::ostringstream text;
    text << std::ifstream(entry.path()).rdbuf();
    CHECK(cocogen::template_text(entry.path().lexically_relative(folder).string()) == text.str());
  }
}

TEST_CASE("an unknown template is a logic error") {
  CHECK_THROWS_AS(cocogen::template_text("absent"), std::logic_error);
}

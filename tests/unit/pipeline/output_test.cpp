#include "pipeline/output.hpp"

#include <catch2/catch.hpp>
#include <iterator>

#include "pipeline/files.hpp"

namespace cocogen::pipeline {
namespace {

namespace fs = std::filesystem;

// The id of the first error, if any.
std::string written(const std::vector<OutputFile>& files) {
  Diagnostics diagnostics;
  write_all(files, diagnostics);
  return diagnostics.failed() ? std::string(diagnostics.all().front().kind.id) : "";
}

std::ptrdiff_t entries(const fs::path& folder) {
  return std::distance(fs::recursive_directory_iterator(folder), {});
}

TEST_CASE("a failure to stage one file leaves no trace of the others") {
  const TemporaryFolder folder;
  const fs::path& top = folder.path();
  write_file(top / "a", "# old");
  CHECK(written({{top / "a", "# new", "#"}, {top / "deep/er/b", "b"}, {top / "a/c", "c"}}) ==
        "cannot-write");
  CHECK(read_file(top / "a") == "# old");
  CHECK(entries(top) == 1);
}

TEST_CASE("a failure to rename one file brings back those before it") {
  const TemporaryFolder folder;
  const fs::path& top = folder.path();
  write_file(top / "a", "# old");
  // Staging the last file makes a folder where the third must go.
  CHECK(written(
            {{top / "a", "# new", "#"}, {top / "b", "b"}, {top / "c", "c"}, {top / "c/d", "d"}}) ==
        "cannot-write");
  CHECK(read_file(top / "a") == "# old");
  CHECK(entries(top) == 1);
}

TEST_CASE("a file is replaced through its link, and keeps its permissions") {
  const TemporaryFolder folder;
  const fs::path& top = folder.path();
  write_file(top / "real", "# old");
  fs::permissions(top / "real", fs::perms::owner_all);
  fs::create_symlink("real", top / "link");
  CHECK(written({{top / "link", "# new", "#"}}).empty());
  CHECK(fs::is_symlink(top / "link"));
  CHECK(read_file(top / "real") == "# new");
  CHECK(fs::status(top / "real").permissions() == fs::perms::owner_all);
  CHECK(entries(top) == 2);
}

TEST_CASE("whatever lacks the mark is left alone") {
  const TemporaryFolder folder;
  const fs::path& top = folder.path();
  write_file(top / "empty", "");
  write_file(top / "mine", "mine\n# later");
  fs::create_directory(top / "folder");
  fs::create_symlink("absent", top / "dangling");
  for (const char* name : {"empty", "mine", "folder", "dangling"}) {
    CHECK(written({{top / "fresh", "#"}, {top / name, "# new", "#"}}) == "foreign-file");
  }
  CHECK(entries(top) == 4);
}

}  // namespace
}  // namespace cocogen::pipeline

#include "spec/load.hpp"

#include <sys/stat.h>

#include <catch2/catch.hpp>
#include <cstdlib>
#include <fstream>

#include "spec/reading.hpp"

namespace cocogen::spec::test {
namespace {

namespace fs = std::filesystem;

class Folder {
 public:
  Folder() {
    std::string name = (fs::temp_directory_path() / "cocogen-XXXXXX").string();
    REQUIRE(mkdtemp(name.data()) != nullptr);
    root = name;
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() {
    std::error_code ignored;
    fs::remove_all(root, ignored);
  }

  void write(const std::string& name, const std::string& text) const {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text;
  }

  // Each module in order, with `*` if it was named and with the positions of its imports.
  std::string modules(const std::vector<std::string>& names) {
    std::vector<fs::path> paths;
    paths.reserve(names.size());
    for (const std::string& name : names) paths.push_back(root / name);
    std::string all;
    for (const Spec& spec : load(paths, {root / "ready"}, diagnostics)) {
      all += (all.empty() ? "" : " ") + spec.module.value + (spec.named ? "*" : "");
      for (const std::size_t index : spec.imported) all += "," + std::to_string(index);
      CHECK(spec.imports.size() == spec.imported.size());
    }
    return all;
  }

  fs::path root;
  Diagnostics diagnostics;
};

}  // namespace

TEST_CASE_METHOD(Folder, "each spec is loaded once, after its imports") {
  write("base.yaml", "module: Base");
  write("sub/left.xml", "<spec module='Left'><import>../base.yaml</import></spec>");
  write("right.yaml", "{module: Right, imports: [link.yaml, ./base.yaml]}");
  write("top.yaml", "{module: Top, imports: ['sub\\left.xml', right.yaml]}");
  fs::create_symlink(root / "base.yaml", root / "link.yaml");
  CHECK(modules({"top.yaml", "right.yaml", "sub/../top.yaml"}) == "Base Left,0 Right*,0 Top*,1,2");
  CHECK(summary(diagnostics).empty());
}

TEST_CASE_METHOD(Folder, "names and extensions of files do not matter") {
  write("mes spécs/é 1.YAML", "module: A");
  write("mes spécs/b.XML", "<spec module='B'/>");
  write("mes spécs/c.json", R"({"module": "C"})");
  write("mes spécs/d.yml", "{module: D, imports: [é 1.YAML, b.XML, c.json]}");
  CHECK(modules({"mes spécs/d.yml"}) == "A B C D*,0,1,2");
  CHECK(summary(diagnostics).empty());
}

TEST_CASE_METHOD(Folder, "a bare name is a ready spec") {
  write("ready/stream.yaml", "module: Ready");
  write("ready/colist.yaml", "{module: Colist, imports: [stream]}");
  write("stream.yaml", "module: Own");
  write("top.yaml", "{module: Top, imports: [colist, stream.yaml, straem]}");
  CHECK(modules({"top.yaml"}) == "Ready Colist,0 Own Top*,1,2");
  REQUIRE(summary(diagnostics) == "unknown-ready-spec@1:46");
  CHECK(diagnostics.all().front().help == "did you mean `stream`?");
}

TEST_CASE_METHOD(Folder, "errors of several files are reported in one run, each once") {
  write("broken.yaml", "module: [");
  write("a.yaml", "{module: A, imports: [broken.yaml, absent.yaml], typs: []}");
  write("b.yaml", "{module: B, imports: [broken.yaml, sub/]}");
  write("sub/c.yaml", "module: C");
  CHECK(modules({"a.yaml", "b.yaml"}) == "A* B*");
  CHECK(summary(diagnostics) ==
        "unknown-key@1:50 yaml-syntax@1:10 unreadable-spec@1:36 unreadable-spec@1:36");
}

TEST_CASE_METHOD(Folder, "an import is never a pipe, which could block forever") {
  REQUIRE(mkfifo((root / "pipe.yaml").c_str(), 0600) == 0);
  write("top.yaml", "{module: Top, imports: [pipe.yaml]}");
  CHECK(modules({"top.yaml"}) == "Top*");
  CHECK(summary(diagnostics) == "unreadable-spec@1:25");
}

}  // namespace cocogen::spec::test

#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "spec/rocq_file.hpp"

namespace cocogen::rewriting {

// What can be told of a Rocq file before Rocq is asked. Statements are given by their positions.
class Plan {
 public:
  // The statements from an `Unset Guard Checking` up to where the checker is on again.
  struct Unchecked {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  // The hints of a statement that are to be applied, each once all that it names is defined.
  struct Due {
    std::vector<const spec::Definition*> definitions;
    std::vector<const spec::Type*> types;
  };

  // Picks accepted definitions that are to be treated as if they had an empty hint.
  using Wanted = std::function<bool(const std::string& name, bool corecursive)>;

  Plan(const spec::RocqFile& file, const Wanted& is_wanted);

  // Rocq need not see this statement, nor any after it. It is 0 if Rocq is not needed at all.
  [[nodiscard]] std::size_t end() const { return end_; }
  [[nodiscard]] const std::vector<Unchecked>& unchecked() const { return unchecked_; }
  [[nodiscard]] std::optional<std::size_t> unchecked_at(std::size_t statement) const;
  // The first statement after this one that is in no proof and no section that this one opens.
  [[nodiscard]] std::size_t after(std::size_t statement) const;
  // The statement that opens the proof which this one ends, or else itself.
  [[nodiscard]] std::size_t start_of_proof(std::size_t statement) const;
  // Null if none is due after this statement.
  [[nodiscard]] const Due* due_after(std::size_t statement) const;
  // Whether the file declares the name in the statement's module, or in one around that.
  [[nodiscard]] bool declares(const std::string& name, std::size_t statement) const;

 private:
  using Names = std::set<std::string, std::less<>>;
  struct Module {
    std::size_t parent = 0;
    Names names = {};
  };

  void follow_blocks();
  void schedule_wanted(std::size_t statement, const spec::RocqFile& file, const Wanted& is_wanted);
  void schedule_hints(std::size_t statement);
  [[nodiscard]] std::size_t end_of_proof(std::size_t statement) const;
  [[nodiscard]] std::size_t last_needed(std::size_t statement,
                                        const std::vector<std::optional<Located>>& terms) const;

  const std::vector<spec::Statement>& statements_;
  std::size_t end_ = 0;
  std::vector<Unchecked> unchecked_;
  std::map<std::size_t, std::size_t> block_ends_;  // From each opening to its `End`.
  std::vector<Module> modules_{1};                 // The file itself is the first.
  std::vector<std::size_t> module_of_;
  std::map<std::size_t, Due> due_;
  std::deque<spec::Definition> wanted_;
};

}  // namespace cocogen::rewriting

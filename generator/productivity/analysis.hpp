#pragma once

#include <memory>
#include <unordered_map>
#include <vector>

#include "combinators/form.hpp"
#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"

namespace cocogen::productivity {

struct Auxiliary;
struct GroupAnalysis;

// What the engine has found for each group of definitions, the refused ones too. A group is added
// after those that it calls, and its definitions must outlive this.
class Analysis {
 public:
  const GroupAnalysis& add(const core::Group& group, Diagnostics& diagnostics);
  void add(const core::Module& module, Diagnostics& diagnostics);
  // Lets later groups call its definitions. It is not among the `groups`.
  void add(const std::shared_ptr<const Auxiliary>& auxiliary);

  [[nodiscard]] const std::vector<std::shared_ptr<const GroupAnalysis>>& groups() const {
    return groups_;
  }
  [[nodiscard]] const GroupAnalysis& group_of(const core::Definition& definition) const {
    return *group_of_.at(&definition);
  }
  // The args that the definitions need whole.
  [[nodiscard]] const combinators::NeededWhole& whole_args() const { return whole_args_; }

 private:
  GroupAnalysis& add_verdict(const core::Group& group, Diagnostics& diagnostics);
  void add_members(const GroupAnalysis& group);
  void construct(GroupAnalysis& group, Diagnostics& diagnostics);

  std::vector<std::shared_ptr<const GroupAnalysis>> groups_;
  std::vector<std::shared_ptr<const Auxiliary>> auxiliaries_;
  std::unordered_map<const core::Definition*, const GroupAnalysis*> group_of_;
  combinators::NeededWhole whole_args_;
};

}  // namespace cocogen::productivity

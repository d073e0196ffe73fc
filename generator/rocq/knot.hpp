#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "rocq/phrases.hpp"

namespace cocogen::rocq {

// A ranked group as one value: a balanced tree of its members, so that reaching one is cheap.
class Knot {
 public:
  explicit Knot(const productivity::GroupAnalysis& group);

  [[nodiscard]] const productivity::GroupAnalysis& group() const { return *group_; }
  [[nodiscard]] const std::vector<Phrases>& members() const { return members_; }
  // The members that one's body calls, in the group's order.
  [[nodiscard]] std::vector<std::size_t> callees(std::size_t member) const;

  // Params that all members share stand outside the fixed point. Otherwise they index it.
  [[nodiscard]] std::vector<Code> shared_binders() const;
  [[nodiscard]] std::vector<Code> shared_names() const;
  // A member's own params and its args.
  [[nodiscard]] std::vector<Code> own_params(std::size_t member, Phrases::Params how) const;
  [[nodiscard]] std::vector<Code> own_param_names(std::size_t member) const;
  [[nodiscard]] std::vector<Code> variables(std::size_t member) const;
  [[nodiscard]] Code type(std::size_t member,
                          Phrases::Params how = Phrases::Params::Explicit) const;

  // A name of the whole group: to define, with the shared params, and to use, applied to them.
  [[nodiscard]] Code head(const std::string& suffix) const;
  [[nodiscard]] Code use(const std::string& suffix) const { return use(0, suffix); }
  [[nodiscard]] Code use(std::size_t member, const std::string& suffix) const;
  // A member's generating function or its form, given something for each member that it calls.
  using ForMember = std::function<Code(std::size_t)>;
  [[nodiscard]] Code generating(std::size_t member, const std::string& suffix,
                                const ForMember& callee) const;

  using Combine = std::function<Code(const Code&, const Code&)>;
  [[nodiscard]] Code tree(const Combine& combine, const ForMember& leaf) const;
  [[nodiscard]] Code tree(const Code& constructor, const ForMember& leaf) const;
  [[nodiscard]] Code tuple(const ForMember& leaf) const;
  [[nodiscard]] Code project(std::size_t member, Code whole) const;
  // The member's part of a proof that two values of the group agree, or that its claim holds.
  [[nodiscard]] Code claim_part(std::size_t member, const Code& proof) const;
  [[nodiscard]] Code part(std::size_t member, const Code& proof) const;

 private:
  [[nodiscard]] Path path(std::size_t member) const;

  const productivity::GroupAnalysis* group_;
  std::vector<Phrases> members_;
  bool shares_;
};

// Defines `'claim`, the group's equal-productivity, and proves that `'F` advances it. Each is a
// sentence. Reports a hypothesis that cannot be stated at a member's type.
std::vector<Code> certify(const Knot& knot, Diagnostics& diagnostics);

}  // namespace cocogen::rocq

#include "rocq/body.hpp"

#include <unordered_map>

#include "typing/print.hpp"

namespace cocogen::rocq {
namespace {

using syntax::Kind;
using syntax::Term;
using syntax::TermPtr;

class LazyPrinter {
 public:
  explicit LazyPrinter(const typing::Definition& definition) : facts_(definition.facts) {
    // A constant is no cheaper to build later, and OCaml's `let rec` must see its constructor.
    mark(definition.body, definition.args.empty());
  }

  Code print(const TermPtr& term) {
    return typing::print(term, facts_, [this](const Term& part) { return put_off(part); });
  }

 private:
  [[nodiscard]] bool builds_codata(const Term& term) const {
    const auto fact = facts_.find(&term);
    return term.kind != Kind::Name && term.kind != Kind::Hole && fact != facts_.end() &&
           fact->second.type->former == typing::Former::Codata;
  }

  // It extracts to a `lazy` already.
  [[nodiscard]] bool is_constructor(const Term& term) const {
    const auto head = term.kind == Kind::Apply ? facts_.find(term.children[0].get()) : facts_.end();
    return head != facts_.end() && head->second.reference.to == typing::Refers::Constructor;
  }

  // A term is `needed` if it is reached only when its first layer is asked for.
  void mark(const TermPtr& term, bool needed) {
    if (!needed && builds_codata(*term) && !is_constructor(*term)) {
      early_.emplace(term.get(), term);
      needed = true;
    }
    for (std::size_t i = 0; i < term->children.size(); ++i) {
      const bool is_branch = (term->kind == Kind::If || term->kind == Kind::Let) && i > 0;
      const bool is_wrapped = (term->kind == Kind::Ascribe || term->kind == Kind::Scoped) && i == 0;
      mark(term->children[i], term->kind == Kind::Match || (needed && (is_branch || is_wrapped)));
    }
    for (const syntax::Row& row : term->rows) mark(row.body, needed);
  }

  std::optional<Code> put_off(const Term& term) {
    const auto found = early_.extract(&term);
    if (!found) return std::nullopt;
    return call("CHP.Fixpoint.Shared.later", {parens({"fun _ => ", print(found.mapped())})});
  }

  const typing::Facts& facts_;
  std::unordered_map<const Term*, TermPtr> early_;
};

}  // namespace

Code print_body(const typing::Definition& definition, Extraction extraction) {
  if (extraction == Extraction::Plain) return typing::print(definition.body, definition.facts);
  return LazyPrinter(definition).print(definition.body);
}

}  // namespace cocogen::rocq

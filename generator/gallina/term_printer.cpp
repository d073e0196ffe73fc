#include "gallina/term_printer.hpp"

#include <algorithm>

namespace cocogen::gallina {
namespace {

constexpr auto kAllOrNone = Layout::Breaks::AllOrNone;

std::string_view short_path(std::string_view path) {
  const std::string_view file = path.substr(path.rfind('.') + 1);
  return has_short_name(file) ? file : path;
}

int level_of(const Term& term) {
  if (const auto* const name = as<node::Name>(term))
    return name->is_explicit ? kApplication : kAtom;
  if (const auto* const operation = as<node::Operation>(term)) return operation->level;
  // Rocq takes a bare `match` as an argument, but it is easier to read in parentheses.
  if (as<node::Application>(term) != nullptr || as<node::Match>(term) != nullptr) {
    return kApplication;
  }
  const bool is_closed =
      as<node::Bracketed>(term) != nullptr || as<node::Scoped>(term) != nullptr ||
      as<node::Assignment>(term) != nullptr || as<node::ByTactic>(term) != nullptr;
  return is_closed ? kAtom : kTop;
}

// Whether two types are the same names, applied in the same way. Each `_` and each `Type` stands
// for something of its own.
bool is_same_type(const Term& one, const Term& other) {
  if (one.empty() || other.empty()) return false;
  if (const auto* const left = as<node::Name>(one)) {
    const auto* const right = as<node::Name>(other);
    return right != nullptr && left->text != "_" && left->text != "Type" &&
           left->text == right->text && left->library_file == right->library_file &&
           left->is_explicit == right->is_explicit;
  }
  const auto* const left = as<node::Application>(one);
  const auto* const right = as<node::Application>(other);
  return left != nullptr && right != nullptr && is_same_type(left->head, right->head) &&
         std::ranges::equal(left->arguments, right->arguments, is_same_type);
}

// The `fun` that a combinator of the library is given last, or null.
const node::Quantified* continuation(const node::Application* call) {
  const auto* const head = call != nullptr ? as<node::Name>(call->head) : nullptr;
  if (head == nullptr || head->library_file.empty()) return nullptr;
  const auto* const last = as<node::Quantified>(call->arguments.back());
  return last != nullptr && last->keyword == "fun" ? last : nullptr;
}

// The applications, from this one on, that each stand in the continuation of the one before.
std::vector<const node::Application*> chain_from(const node::Application* call) {
  std::vector<const node::Application*> links;
  for (; continuation(call) != nullptr; call = as<node::Application>(continuation(call)->body))
    links.push_back(call);
  return links;
}

}  // namespace

void TermPrinter::write(const Term& term, int level) {
  const bool enclosed = level_of(term) > level;
  if (enclosed) out_.text("(");
  std::visit([this](const auto& node) { write_node(node); }, term.node().is);
  if (enclosed) out_.closer(")");
}

void TermPrinter::write(const Tactic& tactic) {
  if (tactic.empty()) return out_.text("idtac");
  std::visit([this](const auto& node) { write_node(node); }, tactic.node().is);
}

void TermPrinter::write_arguments(const Terms& arguments) {
  for (const Term& argument : arguments) {
    out_.space();
    write(argument, kAtom);
  }
}

void TermPrinter::write_binders(const Binders& bound) {
  Binders grouped;
  for (const Binder& each : binders(bound)) {
    if (!grouped.empty() && each.mode != Binder::Mode::Pattern &&
        each.mode == grouped.back().mode && is_same_type(each.type, grouped.back().type)) {
      grouped.back().names.insert(grouped.back().names.end(), each.names.begin(), each.names.end());
    } else {
      grouped.push_back(each);
    }
  }
  for (const Binder& each : grouped) {
    out_.space();
    write_binder(each, true);
  }
}

void TermPrinter::write_binder(const Binder& bound, bool enclosed) {
  const bool is_implicit = bound.mode == Binder::Mode::Implicit;
  const bool is_pattern = bound.mode == Binder::Mode::Pattern;
  enclosed = is_implicit || (!bound.type.empty() && (enclosed || is_pattern));
  out_.open(2);
  if (is_pattern) out_.text("'");
  if (enclosed) out_.text(is_implicit ? "{" : "(");
  write(bound.names.front(), kAtom);
  write_arguments({bound.names.begin() + 1, bound.names.end()});
  if (!bound.type.empty()) {
    out_.text(" :");
    out_.space();
    write(bound.type);
  }
  if (enclosed) out_.closer(is_implicit ? "}" : ")");
  out_.close();
}

void TermPrinter::write_clause(std::string_view opening, const Clause& clause) {
  out_.open(2);
  out_.open(clause.value.empty() ? 2 : 4);
  out_.text(opening);
  out_.text(" ");
  write(name(clause.name).at(clause.span));
  write_binders(clause.binders);
  if (!clause.decreasing.empty()) {
    write_arguments({bracketed("{struct ", "", "}", {clause.decreasing})});
  }
  if (!clause.type.empty()) {
    out_.text(" :");
    out_.space();
    write(clause.type);
  }
  if (!clause.value.empty()) out_.text(" :=");
  out_.close();
  if (!clause.value.empty()) {
    out_.space();
    write(clause.value);
  }
  out_.close();
}

// Each word is marked, so that an error is reported at its word.
void TermPrinter::write_verbatim(const Located& text) {
  const std::string_view value = text.value;
  const char* const blanks = " \n\t";
  for (std::size_t begin = 0; begin < value.size();) {
    const std::size_t word_end = std::min(value.find_first_of(blanks, begin), value.size());
    const std::size_t end = std::min(value.find_first_not_of(blanks, word_end), value.size());
    if (text.span.file) out_.begin_mark(text.slice(begin, word_end));
    out_.text(value.substr(begin, word_end - begin));
    if (text.span.file) out_.end_mark();
    out_.text(value.substr(word_end, end - word_end));
    begin = end;
  }
}

void TermPrinter::write_node(const node::Marked<Term>& marked) {
  out_.begin_mark(marked.span);
  write(marked.inner);
  out_.end_mark();
}

void TermPrinter::write_node(const node::Name& name) {
  if (name.is_explicit) out_.text("@");
  if (!name.library_file.empty()) {
    used_.paths.insert(name.library_file);
    const bool is_short = used_.omits_folders && !name.text.empty();
    out_.text(is_short ? short_path(name.library_file) : name.library_file);
    if (!name.text.empty()) out_.text(".");
  }
  const std::string_view text = name.text;
  out_.text(used_.unqualified.contains(text) ? text.substr(text.rfind('.') + 1) : text);
}

void TermPrinter::write_node(const node::Verbatim& verbatim) {
  write_verbatim(verbatim.text);
}

// Its links stand below each other, as `let`s do.
void TermPrinter::write_chain(const std::vector<const node::Application*>& links) {
  out_.open(0, kAllOrNone);
  for (const node::Application* const link : links) {
    out_.open(2);
    write(link->head, kApplication);
    write_arguments({link->arguments.begin(), link->arguments.end() - 1});
    out_.space();
    out_.text("(fun");
    write_binders(continuation(link)->bound);
    out_.closer(" =>");
    out_.close();
    out_.space();
  }
  write(continuation(links.back())->body);
  for (std::size_t i = 0; i < links.size(); ++i) out_.closer(")");
  out_.close();
}

void TermPrinter::write_node(const node::Application& application) {
  constexpr std::size_t kLongChain = 8;
  if (const auto links = chain_from(&application); links.size() >= kLongChain)
    return write_chain(links);
  const bool extends_head = as<node::Name>(application.head) != nullptr ||
                            as<node::Application>(application.head) != nullptr;
  out_.open(2);
  write(application.head, extends_head ? kApplication : kAtom);
  write_arguments(application.arguments);
  out_.close();
}

void TermPrinter::write_node(const node::Operation& operation) {
  const Terms& operands = operation.operands;
  const auto level = [&](bool is_at_edge, Operator::Groups side) {
    return is_at_edge && operation.groups == side ? operation.level : operation.level - 1;
  };
  if (operands.size() == 1) {
    out_.text(operation.symbols.front() + " ");
    return write(operands.front(), operation.level);
  }
  // Premises and conjuncts stand below each other.
  const bool is_connective = operation.level > kRelation;
  out_.open(is_connective ? 0 : 2, is_connective ? kAllOrNone : Layout::Breaks::AsNeeded);
  write(operands.front(), level(true, Operator::Groups::Left));
  for (std::size_t i = 1; i < operands.size(); ++i) {
    out_.closer(" " + operation.symbols[i - 1]);
    out_.space();
    write(operands[i], level(i + 1 == operands.size(), Operator::Groups::Right));
  }
  out_.close();
}

void TermPrinter::write_node(const node::Quantified& quantified) {
  out_.open(2);
  out_.open(4);
  out_.text(quantified.keyword);
  Term body;
  for (const node::Quantified* each = &quantified;
       each != nullptr && each->keyword == quantified.keyword; each = as<node::Quantified>(body)) {
    write_binders(each->bound);
    body = each->body;
  }
  out_.closer(quantified.keyword == "fun" ? " =>" : ",");
  out_.close();
  out_.space();
  write(body);
  out_.close();
}

void TermPrinter::write_node(const node::Let& let) {
  out_.open(0, kAllOrNone);
  out_.open(2);
  out_.text("let ");
  write_binder(let.bound, false);
  out_.text(" :=");
  out_.space();
  write(let.value);
  out_.closer(" in");
  out_.close();
  out_.space();
  write(let.body);
  out_.close();
}

void TermPrinter::write_node(const node::If& choice) {
  const auto part = [&](std::string_view keyword, const Term& term) {
    out_.text(keyword);
    write(term);
  };
  out_.open(0, kAllOrNone);
  part("if ", choice.condition);
  out_.space();
  part("then ", choice.yes);
  out_.space();
  part("else ", choice.no);
  out_.close();
}

void TermPrinter::write_node(const node::Match& match) {
  const auto annotation = [&](std::string_view keyword, const Term& term, int level) {
    if (term.empty()) return;
    out_.space();
    out_.text(keyword);
    write(term, level);
  };
  const auto next_row = [&] { match.rows.size() > 1 ? out_.newline() : out_.space(); };
  out_.open(0, kAllOrNone);
  out_.open(4);
  out_.text("match ");
  for (const Subject& subject : match.subjects) {
    if (&subject != &match.subjects.front()) {
      out_.closer(",");
      out_.space();
    }
    write(subject.value, kArrow);
    annotation("as ", subject.as, kAtom);
    annotation("in ", subject.in, kArrow);
  }
  annotation("return ", match.returns, kArrow);
  out_.closer(" with");
  out_.close();
  for (const Row& row : match.rows) {
    next_row();
    out_.text("| ");
    out_.open(4);
    write(bracketed("", ",", " =>", row.patterns));
    out_.space();
    write(row.body);
    out_.close();
  }
  next_row();
  out_.text("end");
  out_.close();
}

void TermPrinter::write_node(const node::Fixpoint& fixpoint) {
  out_.open(0, kAllOrNone);
  for (const Clause& function : fixpoint.functions) {
    const bool is_first = &function == &fixpoint.functions.front();
    if (!is_first) out_.space();
    write_clause(is_first ? fixpoint.keyword : "with", function);
  }
  if (fixpoint.functions.size() > 1) {
    out_.space();
    out_.text("for " + fixpoint.chosen);
  }
  out_.close();
}

void TermPrinter::write_node(const node::Bracketed& bracketed) {
  out_.open(2);
  out_.text(bracketed.open);
  for (const Term& item : bracketed.items) {
    const bool is_last = &item == &bracketed.items.back();
    write(item, is_last ? bracketed.last_level : kArrow);
    if (is_last) break;
    out_.closer(bracketed.separator);
    out_.space();
  }
  out_.closer(bracketed.close);
  out_.close();
}

void TermPrinter::write_node(const node::Scoped& scoped) {
  write(scoped.inner, as<node::Scoped>(scoped.inner) != nullptr ? kAtom - 1 : kAtom);
  out_.closer("%" + scoped.key);
}

void TermPrinter::write_node(const node::Assignment& assignment) {
  out_.text(assignment.field + " := ");
  write(assignment.value);
}

void TermPrinter::write_node(const node::ByTactic& by_tactic) {
  out_.text("ltac:(");
  write(by_tactic.tactic);
  out_.closer(")");
}

void TermPrinter::write_enclosed(const Tactic& tactic) {
  const bool is_open = as<node::Sequence>(tactic) != nullptr ||
                       as<node::OrElse>(tactic) != nullptr ||
                       as<node::TacticLet>(tactic) != nullptr;
  write(is_open ? tactical("", tactic) : tactic);
}

void TermPrinter::write_node(const node::Marked<Tactic>& marked) {
  out_.begin_mark(marked.span);
  write(marked.inner);
  out_.end_mark();
}

void TermPrinter::write_node(const node::Call& call) {
  out_.open(2);
  write(call.words.front());
  // A lone argument starts on the tactic's line, however long it is.
  if (call.words.size() == 2 && as<node::Application>(call.words.back()) != nullptr &&
      as<node::Name>(call.words.front())->library_file.empty()) {
    out_.text(" ");
    write(call.words.back(), kAtom);
  } else {
    write_arguments({call.words.begin() + 1, call.words.end()});
  }
  out_.close();
}

void TermPrinter::write_node(const node::Sequence& sequence) {
  out_.open(0, kAllOrNone);
  for (const Tactic& tactic : sequence.tactics) {
    if (&tactic == &sequence.tactics.back()) {
      write(tactic);
      break;
    }
    as<node::TacticLet>(tactic) != nullptr ? write_enclosed(tactic) : write(tactic);
    out_.closer(";");
    out_.space();
  }
  out_.close();
}

void TermPrinter::write_node(const node::Branches& branches) {
  const bool has_keyword = !branches.keyword.empty();
  out_.open(has_keyword ? 2 : 0, kAllOrNone);
  out_.text(branches.keyword);
  for (const Tactic& tactic : branches.tactics) {
    const bool is_first = &tactic == &branches.tactics.front();
    if (has_keyword || !is_first) out_.space();
    out_.text(is_first ? "[ " : "| ");
    out_.align();
    write(tactic);
  }
  out_.closer(" ]");
  out_.close();
}

void TermPrinter::write_node(const node::OrElse& or_else) {
  out_.open(2);
  for (const Tactic& choice : or_else.choices) {
    if (&choice != &or_else.choices.front()) {
      out_.space();
      out_.text("|| ");
    }
    write_enclosed(choice);
  }
  out_.close();
}

void TermPrinter::write_node(const node::Tactical& tactical) {
  out_.text(tactical.keyword.empty() ? "(" : tactical.keyword + " (");
  out_.align();
  write(tactical.tactic);
  out_.closer(")");
}

void TermPrinter::write_node(const node::TacticLet& let) {
  out_.open(0, kAllOrNone);
  out_.text("let " + let.name + " := ");
  write(let.value);
  out_.closer(" in");
  out_.space();
  write(let.body);
  out_.close();
}

void TermPrinter::write_node(const node::ByGoal& by_goal) {
  out_.open(0);
  out_.text("lazymatch goal with");
  for (const GoalRow& row : by_goal.rows) {
    out_.newline();
    out_.text("| |- ");
    out_.open(2);
    write(row.conclusion, kArrow);
    out_.closer(" =>");
    out_.space();
    write(row.tactic);
    out_.close();
  }
  out_.newline();
  out_.text("end");
  out_.close();
}

}  // namespace cocogen::gallina

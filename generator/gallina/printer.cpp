#include "gallina/printer.hpp"

#include <algorithm>

#include "gallina/term_printer.hpp"

namespace cocogen::gallina {
namespace {

constexpr std::size_t kWidth = 100;
constexpr std::size_t kUnlimitedWidth = std::size_t{1} << 30;

// To coqdoc these open raw LaTeX or HTML, unless they are doubled.
std::string doc_text(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    const bool is_escape = letter == '%' || letter == '$' || letter == '#';
    escaped.append(is_escape ? 2 : 1, letter);
  }
  return escaped;
}

// The first or the last of the sentences that are only listed `together`.
const Sentence& edge(const Sentence& sentence, bool last) {
  const auto* const block = as<node::Block>(sentence);
  if (block == nullptr || !block->opening.empty()) return sentence;
  return edge(last ? block->body.back() : block->body.front(), last);
}

// A comment starts a paragraph, and a proof or a block is one.
bool is_new_paragraph(const Sentence& earlier, const Sentence& later) {
  const auto stands_alone = [](const Sentence& sentence) {
    const auto* const definition = as<node::Definition>(sentence);
    return as<node::Block>(sentence) != nullptr || (definition != nullptr && definition->script);
  };
  const Sentence& before = edge(earlier, true);
  const Sentence& after = edge(later, false);
  return as<node::Comment>(before) == nullptr &&
         (as<node::Comment>(after) != nullptr || stands_alone(before) || stands_alone(after));
}

class SentencePrinter {
 public:
  SentencePrinter(Layout& layout, LibraryFiles& used) : out_(layout), terms_(layout, used) {}

  void write(const Sentence& sentence) {
    std::visit([this](const auto& node) { write_node(node); }, sentence.node().is);
  }

 private:
  void write_all(const Sentences& all) {
    const Sentence* previous = nullptr;
    for (const Sentence& sentence : all) {
      if (sentence.empty()) continue;
      if (previous != nullptr) out_.newline();
      if (previous != nullptr && is_new_paragraph(*previous, sentence)) out_.newline();
      write(sentence);
      previous = &sentence;
    }
  }

  void write_node(const node::Marked<Sentence>& marked) {
    out_.begin_mark(marked.span);
    write(marked.inner);
    out_.end_mark();
  }

  void write_node(const node::Verbatim& verbatim) { terms_.write_verbatim(verbatim.text); }

  void write_node(const node::Definition& definition) {
    for (const Clause& clause : definition.clauses) {
      const bool is_first = &clause == &definition.clauses.front();
      if (!is_first) out_.newline();
      terms_.write_clause(is_first ? std::string_view(definition.command) : "with", clause);
    }
    const bool has_header = !definition.clauses.empty();
    if (has_header) out_.closer(".");
    if (!definition.script) return;
    if (has_header) out_.newline();
    out_.open(0, Layout::Breaks::AllOrNone);
    out_.text(has_header ? "Proof." : definition.command + ".");
    for (const Sentence& sentence : *definition.script) {
      out_.space(2);
      write(sentence);
    }
    out_.space();
    out_.text("Qed.");
    out_.close();
  }

  void write_node(const node::Step& step) {
    terms_.write(step.tactic);
    out_.closer(".");
  }

  void write_node(const node::Focused& focused) {
    out_.text("{ ");
    out_.align();
    out_.open(0);
    write_all(focused.script);
    out_.closer(" }");
    out_.close();
  }

  void write_node(const node::Inductive& inductive) {
    for (const InductiveType& type : inductive.types) {
      const bool is_first = &type == &inductive.types.front();
      if (!is_first) out_.newline();
      terms_.write_clause(is_first ? std::string_view(inductive.command) : "with", type.header);
      out_.closer(" :=");
      for (const Clause& constructor : type.constructors) {
        out_.newline();
        terms_.write_clause("|", constructor);
      }
    }
    out_.closer(inductive.types.back().constructors.empty() ? " ." : ".");
  }

  void write_node(const node::Abbreviation& abbreviation) {
    out_.open(2);
    out_.text(abbreviation.command + " " + abbreviation.name);
    terms_.write_arguments(abbreviation.parameters);
    out_.text(" :=");
    terms_.write_arguments({abbreviation.term, token("(only parsing).")});
    out_.close();
  }

  void write_node(const node::TacticDefinition& definition) {
    out_.open(2);
    out_.text("Ltac " + definition.name);
    terms_.write_arguments(definition.parameters);
    out_.text(" :=");
    out_.space();
    write_node(node::Step{definition.body});
    out_.close();
  }

  void write_node(const node::Command& command) {
    out_.open(2);
    out_.text(command.keywords);
    terms_.write_arguments(terms(command.words));
    terms_.write_binders(command.bound);
    out_.closer(".");
    out_.close();
  }

  void write_node(const node::Block& block) {
    if (block.opening.empty()) return write_all(block.body);
    out_.open(2);
    out_.text(block.opening + " " + block.name + ".");
    if (!sentences(block.body).empty()) out_.newline();
    write_all(block.body);
    out_.close();
    out_.newline();
    out_.text("End " + block.name + ".");
  }

  void write_node(const node::Comment& comment) {
    std::string text = comment_text(comment.text);
    if (comment.is_doc) text = doc_text(text);
    text.erase(text.find_last_not_of(" \t\n") + 1);
    out_.open(comment.is_doc ? 4 : 3);
    out_.text(comment.is_doc ? "(** " : "(* ");
    for (std::size_t begin = 0; begin < text.size();) {
      // A word keeps the blanks before it, which indent a list in coqdoc.
      const std::size_t start = text.find_first_not_of(" \t", begin);
      const std::size_t end = std::min(text.find_first_of(" \n", start), text.size());
      if (end > start) out_.text(std::string_view(text).substr(begin, end - begin));
      const std::size_t next = text.find_first_not_of(" \t", end);
      if (next == std::string::npos) break;
      text[next] == '\n' ? out_.newline() : out_.space();
      begin = text[next] == '\n' ? next + 1 : next;
    }
    out_.closer(" *)");
    out_.close();
  }

  Layout& out_;
  TermPrinter terms_;
};

}  // namespace

bool has_short_name(std::string_view file) {
  static const std::set<std::string_view> kShort = {
      "Arithmetic", "Built",    "Cases",    "Claim",          "Container", "Declared",
      "Demand",     "Derive",   "Equality", "Extensionality", "Final",     "Form",
      "Formers",    "Functor",  "Graded",   "Host",           "Knot",      "Leaf",
      "Reading",    "Registry", "Relator",  "Rule",           "Sizes",     "Solution",
      "Space",      "Spaces",   "Split",    "Strict",         "Unrolled",  "View"};
  return kShort.contains(file);
}

Printed print(const Sentences& all, LibraryFiles& used, std::size_t indent) {
  Printed printed;
  Layout layout(kWidth);
  const Sentence* previous = nullptr;
  for (const Sentence& sentence : all) {
    if (sentence.empty()) continue;
    if (previous != nullptr && is_new_paragraph(*previous, sentence)) printed.text += '\n';
    SentencePrinter(layout, used).write(sentence);
    layout.flush(printed, indent);
    if (!printed.text.ends_with('\n')) printed.text += '\n';
    previous = &sentence;
  }
  return printed;
}

std::string to_string(const Term& term) {
  Printed printed;
  Layout layout(kUnlimitedWidth);
  LibraryFiles used;
  TermPrinter(layout, used).write(term);
  layout.flush(printed, 0);
  return printed.text;
}

std::string comment_text(std::string_view text) {
  std::string safe;
  for (const char letter : text) {
    const char last = safe.empty() ? ' ' : safe.back();
    if ((last == '(' && letter == '*') || (last == '*' && letter == ')')) safe += ' ';
    // Rocq reads strings inside comments, so a lone quotation mark would hide the comment's end.
    safe += letter == '"' ? std::string("''") : std::string(1, letter);
  }
  return safe;
}

}  // namespace cocogen::gallina

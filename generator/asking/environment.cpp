#include "asking/environment.hpp"

#include <algorithm>
#include <array>

#include "asking/printed_tokens.hpp"
#include "asking/rejection.hpp"
#include "asking/substitution.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::asking {
namespace {

// Asymmetric patterns show every field. The width only bounds the indentation.
constexpr auto kPrintingFlags = std::to_array<const char*>(
    {"Set Printing All", "Set Asymmetric Patterns", "Set Printing Depth 100000000",
     "Set Printing Width 200", "Set Printing Primitive Projection Parameters",
     "Unset Printing Universes", "Unset Printing Projections", "Unset Printing Wildcard",
     "Unset Mangle Names"});

std::string_view first_paragraph(std::string_view text) {
  return text.substr(0, text.find("\n\n"));
}

// What follows `name :` or `name =`, where the name may have universes.
std::string_view after_name(std::string_view text, char separator) {
  std::size_t end = syntax::qualified_end(text, text.find_first_not_of(" \n"));
  if (text.substr(end).starts_with("@{")) end = text.find('}', end);
  end = text.find(separator, end);
  if (end == std::string_view::npos) throw Unreadable(std::string(text));
  return text.substr(end + 1);
}

std::size_t count_binders(TermPtr type, TermPtr* conclusion = nullptr) {
  std::size_t count = 0;
  for (; as<Binding>(type) != nullptr; ++count) type = TermPtr(as<Binding>(type)->body);
  if (conclusion != nullptr) *conclusion = type;
  return count;
}

}  // namespace

Environment::Environment(Session& session)
    : session_(session),
      had_asymmetric_patterns_(ask("Test", "Asymmetric Patterns").find("is on") !=
                               std::string::npos) {
  for (const char* const flag : kPrintingFlags) session_.run(gallina::command(flag));
}

std::string Environment::ask(const std::string& keywords, const std::string& name) {
  Reply reply = session_.run(gallina::command(keywords, {gallina::name(name)}));
  return reply.ok ? std::move(reply.text) : "";
}

const Global* Environment::find(const std::string& name) {
  const auto [entry, added] = found_.try_emplace(name, nullptr);
  if (!added) return entry->second;
  const Global* const located = locate(name);
  return found_[name] = located;
}

// The first entry of the answer is the one that the name stands for, if it stands for any.
const Global* Environment::locate(const std::string& name) {
  static const std::map<std::string, Global::Kind> kKinds{
      {"Constant", Global::Kind::Constant},
      {"Inductive", Global::Kind::Inductive},
      {"CoInductive", Global::Kind::Inductive},
      {"Constructor", Global::Kind::Constructor},
      {"Variable", Global::Kind::SectionVariable}};
  const std::string answer = ask("Locate Term", name);
  PrintedTokens tokens(answer);
  const auto kind = kKinds.find(std::string(tokens.peek()));
  if (kind == kKinds.end()) return nullptr;
  tokens.take();
  const std::string path = tokens.take();
  std::string original;
  while (tokens.accept("(")) {
    for (std::string word = tokens.take(); word != ")"; word = tokens.take()) {
      if (word == "alias" && tokens.accept("of")) original = tokens.peek();
      // It is then only loaded, and the name that was asked about does not reach it.
      if (word == "is" && tokens.peek().size() > name.size()) return nullptr;
    }
  }
  if (const Global* const same = original.empty() ? nullptr : find(original)) return same;
  return &globals_.try_emplace(path, Global{kind->second, path}).first->second;
}

const std::string& Environment::about(const Global& global) {
  std::optional<std::string>& text = facts_[&global].about;
  if (!text) text = ask("About", global.path);
  return *text;
}

TermPtr Environment::type_of(const Global& global) {
  TermPtr& type = facts_[&global].type;
  if (type) return type;
  type = read_term(after_name(first_paragraph(about(global)), ':'), *this);
  // A type leaves out the names that nothing mentions.
  const Binding* product = as(Binding::Kind::Forall, type);
  for (const std::string& name : read_argument_names(about(global))) {
    if (product == nullptr) break;
    if (product->variable->name == "_") product->variable->name = name;
    product = as(Binding::Kind::Forall, product->body);
  }
  return type;
}

// Coq 8.16 does not say, and prints the projection as a function that applies it. Later versions
// print the record instead.
const Global* Environment::projected_by(const Global& global) {
  constexpr std::string_view kSaid = "is a primitive projection of";
  const std::string_view text = about(global);
  const std::size_t said = text.find(kSaid);
  if (said == std::string_view::npos) return nullptr;
  return find(PrintedTokens(text.substr(said + kSaid.size())).take());
}

TermPtr Environment::body_of(const Global& global) {
  std::optional<TermPtr>& body = facts_[&global].body;
  if (body) return *body;
  body = nullptr;
  if (global.kind == Global::Kind::SectionVariable) {
    // `*** [x := value : type]`, whose type reads as a cast.
    const std::string printed = ask("Print", global.path);
    const std::string_view text = first_paragraph(printed);
    PrintedTokens tokens(text.substr(std::min(text.find('[') + 1, text.size())));
    if (tokens.accept(global.path) && tokens.sees(":=")) {
      const std::size_t begin = text.find(":=") + 2;
      body = read_term(text.substr(begin, text.rfind(']') - begin), *this);
    }
  } else if (const Global* const record = projected_by(global)) {
    Variables variables;
    peeled(Substitution()(type_of(global)), variables);
    variables.resize(inductive(*record).param_count + 1);
    body = bind_all(Binding::Kind::Fun, variables, apply_to(make(&global), uses_of(variables)));
  } else if (global.kind == Global::Kind::Constant &&
             about(global).find("is transparent") != std::string::npos) {
    const std::string printed = ask("Print", global.path);
    const std::string_view text = after_name(first_paragraph(printed), '=');
    body = read_term(text.substr(0, text.rfind("\n     : ")), *this);
  }
  return *body;
}

const Inductive& Environment::inductive(const Global& global) {
  if (global.kind == Global::Kind::Constructor) {
    TermPtr built;
    count_binders(type_of(global), &built);
    const Global* const type = as_global(head_of(built));
    if (type == nullptr || type->kind != Global::Kind::Inductive) throw Unreadable(global.path);
    return inductive(*type);
  }
  if (const auto known = inductives_.find(&global); known != inductives_.end())
    return known->second;

  const PrintedBlock printed = read_block(first_paragraph(ask("Print", global.path)));
  const auto sibling = [&](const std::string& name) {
    const Global* const found = find(parent_path(global) + "." + name);
    if (found == nullptr) throw Unreadable(name);
    return found;
  };
  std::vector<const Global*> block;
  block.reserve(printed.members.size());
  for (const PrintedBlock::Member& member : printed.members) block.push_back(sibling(member.name));
  for (std::size_t i = 0; i < block.size(); ++i) {
    Inductive read{block[i], printed.coinductive, printed.param_count, {}, block};
    for (const std::string& name : printed.members[i].constructors) {
      read.constructors.push_back(sibling(name));
    }
    inductives_.try_emplace(block[i], std::move(read));
  }
  if (!inductives_.contains(&global)) throw Unreadable(global.path);
  return inductives_.at(&global);
}

std::size_t Environment::field_count(const Global& global) {
  const std::size_t params = inductive(global).param_count;
  return std::max(count_binders(type_of(global)), params) - params;
}

// Errors should read as the user's own would.
Reply Environment::run_as_user(const gallina::Sentence& sentence) {
  session_.run(gallina::command("Unset Printing All"));
  if (!had_asymmetric_patterns_) session_.run(gallina::command("Unset Asymmetric Patterns"));
  Reply reply = session_.run(sentence);
  session_.run(gallina::command("Set Printing All"));
  session_.run(gallina::command("Set Asymmetric Patterns"));
  return reply;
}

const Global& Environment::named(const Located& name) {
  const std::vector<const Global*> found = globals_in(name.value);
  if (!found.empty()) return *found.front();
  const Reply reply =
      run_as_user(gallina::command("Check", {gallina::explicitly(gallina::name(name.value))}));
  throw Rejected{rejection({false, reply.text, {}}, name.span, session_)};
}

TermPtr Environment::elaborate(gallina::Clause clause, const Span& place) {
  clause.name = "cocogen'hint" + std::to_string(++elaborated_);
  const Reply reply = run_as_user(gallina::define("Definition", clause));
  if (!reply.ok) throw Rejected{rejection(reply, place, session_)};
  return body_of(*find(clause.name));
}

const Global* Environment::required(const std::string& library, const std::string& member) {
  ask("Require", library);
  return find(library + "." + member);
}

const Global* Environment::invent(const std::string& name, const TermPtr& type) {
  const Global* const global =
      &globals_.try_emplace(name, Global{Global::Kind::Constant, name}).first->second;
  facts_[global] = {"", type, nullptr};
  return global;
}

std::vector<const Global*> Environment::globals_in(const std::string& name) {
  if (const Global* const global = find(name)) return {global};
  const std::string printed = ask("Print", name);
  std::vector<const Global*> globals;
  if (!printed.starts_with("Notation") && !printed.starts_with("Abbreviation")) return globals;
  for (PrintedTokens tokens(first_paragraph(std::string_view(printed).substr(printed.find(":="))));
       !tokens.peek().empty();) {
    const bool is_name = tokens.sees_name();
    const std::string token = tokens.take();
    if (is_name && find(token) != nullptr) globals.push_back(find(token));
  }
  return globals;
}

bool Environment::is_class(const Global& global) {
  return session_.run(gallina::command("Print Instances", {gallina::name(global.path)})).ok;
}

bool Environment::has_implicit_arguments(const Global& global) {
  const std::string_view text = about(global);
  const std::size_t line = text.find("\nArguments");
  return line != std::string_view::npos && text.find_first_of("{[", line) != std::string_view::npos;
}

bool Environment::is_polymorphic(const Global& global) {
  return about(global).find("is universe polymorphic") != std::string::npos;
}

// A coinductive record is printed as a plain constructor, whose arguments have the fields' names.
std::vector<std::string> Environment::field_names(const Global& type) {
  const Inductive& record = inductive(type);
  if (record.constructors.size() != 1) return {};
  std::vector<std::string> names = read_argument_names(about(*record.constructors.front()));
  names.erase(names.begin(), names.begin() + static_cast<std::ptrdiff_t>(
                                                 std::min(record.param_count, names.size())));
  return names;
}

std::string Environment::name_of(const Global& global, std::size_t parts) {
  const std::string& path = global.path;
  std::size_t count = 1;
  for (std::size_t dot = path.rfind('.'); dot != std::string::npos; ++count) {
    if (count >= parts && find(path.substr(dot + 1)) == &global) return path.substr(dot + 1);
    dot = path.rfind('.', dot - 1);
  }
  return path;
}

}  // namespace cocogen::asking

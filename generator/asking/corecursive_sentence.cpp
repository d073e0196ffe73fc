#include "asking/corecursive_sentence.hpp"

#include <algorithm>

#include "asking/rejection.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "asking/user_text.hpp"
#include "source/sentences.hpp"
#include "spec/located.hpp"

namespace cocogen::asking {
namespace {

using source::Token;

constexpr DiagnosticKind kCofixForm{"cofix-form", Outcome::BadInput};

constexpr const char* kAbsurd = "cocogen'absurd";

// The first of `wanted` from `at` on that is outside all brackets, matches and lets, or the last.
std::size_t find(const std::vector<Token>& tokens, std::size_t at,
                 std::initializer_list<std::string_view> wanted) {
  int depth = 0;
  int lets = 0;
  for (; at + 1 < tokens.size(); ++at) {
    const std::string_view text = tokens[at].text;
    if (depth == 0 && lets > 0 && text == ":=") {
      --lets;
    } else if (depth == 0 && std::ranges::count(wanted, text) > 0) {
      break;
    }
    lets += depth == 0 && text == "let" ? 1 : 0;
    depth += source::nesting(tokens[at]) + (text == "match" ? 1 : text == "end" ? -1 : 0);
    if (depth < 0) break;
  }
  return at;
}

// The names that the header binds without braces.
std::set<std::string_view> explicit_names(const std::vector<Token>& header) {
  std::set<std::string_view> names;
  std::vector<bool> binds{true};
  for (const Token& token : header) {
    if (source::nesting(token) > 0)
      binds.push_back(binds.size() == 1 && binds[0] && token.text == "(");
    if (source::nesting(token) < 0 && binds.size() > 1) binds.pop_back();
    if (token.text == ":") binds.back() = false;
    if (token.kind == Token::Kind::Word && binds.back()) names.insert(token.text);
  }
  return names;
}

// The variables up to the `if` that hides the body, and the body.
std::pair<std::size_t, TermPtr> hidden_body(TermPtr term) {
  std::size_t count = 0;
  for (; as(Binding::Kind::Fun, term) != nullptr; ++count) term = TermPtr(as<Binding>(term)->body);
  const auto* const choice = as<Match>(term);
  if (choice == nullptr || choice->rows.size() != 2) throw Unreadable("the body of a cofix");
  return {count, choice->rows.back().body};
}

}  // namespace

CorecursiveSentence::CorecursiveSentence(const Located& sentence) : sentence_(sentence) {
  const std::vector<source::Sentence> all = source::sentences(sentence_.value);
  const std::vector<Token>& tokens = all.front().tokens;
  const auto text = [&](std::size_t begin, std::size_t end) {
    return spec::substring(sentence_, tokens[begin].begin,
                           tokens[std::max(end, begin + 1) - 1].end());
  };
  const auto refuse = [&](std::size_t at) {
    throw Rejected{{kCofixForm, text(at, at + 1).span,
                    "only a `CoFixpoint`, or a definition whose whole body is one `cofix`, can be "
                    "proved productive",
                    "make this corecursion a `CoFixpoint` of its own"}};
  };
  std::size_t name = all.front().command + 1;
  if (tokens[name].text == "CoFixpoint") ++name;
  const bool is_cofixpoint = tokens[name - 1].text == "CoFixpoint";
  for (bool more = true; more;) {
    std::size_t assigns = find(tokens, name, {":="});
    if (!is_cofixpoint) {
      std::size_t keyword = assigns + 1;
      while (keyword + 1 < tokens.size() && tokens[keyword].text == "(") ++keyword;
      keyword = find(tokens, keyword, {"cofix"});
      if (tokens[keyword].text != "cofix") refuse(name);
      local_name_ = text(keyword + 1, keyword + 2);
      assigns = find(tokens, keyword, {":="});
    }
    if (assigns + 2 >= tokens.size()) refuse(name);
    const std::size_t end = find(tokens, assigns + 1, {"with", "where"});
    members_.push_back(
        {text(name, name + 1), text(name, assigns), tokens[assigns].end(), text(assigns + 1, end)});
    more = tokens[end].text == "with";
    if (more && !is_cofixpoint) refuse(end);
    name = end + 1;
    // A member may have a `where` of its own.
    if (tokens[end].text == "where") {
      has_notation_ = true;
      name = find(tokens, end, {"with"}) + 1;
      more = name < tokens.size();
    }
  }
}

void CorecursiveSentence::run(Session& session) const {
  session.run(gallina::define("Axiom", {kAbsurd, {}, gallina::name("Logic.False")}));
  std::vector<TextEdit> edits;
  edits.reserve(members_.size());
  for (const Member& member : members_) {
    edits.push_back({member.body_begin, member.body_begin,
                     std::string(" if Datatypes.true then match ") + kAbsurd + " with end else "});
  }
  const Reply reply = session.run(edited(sentence_, std::move(edits)));
  if (!reply.ok) throw Rejected{rejection(reply, members_.front().name.span, session)};
}

std::vector<AskedDefinition> CorecursiveSentence::read(
    Translation& translation, const std::vector<spec::Definition>& hints) const {
  Environment& environment = translation.environment;
  std::vector<const Global*> group;
  group.reserve(members_.size());
  for (const Member& member : members_) group.push_back(&environment.named(member.name));

  std::vector<AskedDefinition> all;
  for (const Member& member : members_) {
    const Global& global = *group[all.size()];
    const auto hinted =
        std::ranges::find(hints, member.name.value, [](auto& each) { return each.name.value; });
    AskedDefinition& asked = all.emplace_back(
        AskedDefinition{&global, hinted != hints.end() ? *hinted : spec::Definition{}, {}});
    asked.entry.name = member.name;
    asked.entry.body = member.body;
    asked.group = group;

    TermPtr defined = Substitution()(environment.body_of(global));
    Variables outer;
    for (; as(Binding::Kind::Fun, defined) != nullptr;
         defined = TermPtr(as<Binding>(defined)->body)) {
      outer.push_back(as<Binding>(defined)->variable);
    }
    const auto* const block = as<Recursion>(defined);
    if (block == nullptr || block->functions.size() != members_.size()) {
      throw Rejected{{kCofixForm, member.name.span,
                      "the `cofix` is not the whole body of this definition",
                      "make this corecursion a `CoFixpoint` of its own"}};
    }
    Substitution selves;
    for (std::size_t i = 0; i < group.size(); ++i) {
      selves.add(block->functions[i].self, apply_to(make(group[i]), uses_of(outer)));
    }
    const Recursion::Function& own = block->functions[block->chosen];
    const TermPtr function = bind_all(Binding::Kind::Fun, outer,
                                      selves(bind_all(Binding::Kind::Fun, own.args, own.body)));
    const auto [count, body] = hidden_body(function);
    Equation& equation = asked.equation;
    for (TermPtr rest = function; equation.variables.size() < count;
         rest = TermPtr(as<Binding>(rest)->body)) {
      equation.variables.push_back(as<Binding>(rest)->variable);
    }
    equation.body = body;
    equation.result =
        translation.typer.applied(environment.type_of(global), uses_of(equation.variables));
    equation.recursive = true;
    name_variables(member, asked, translation);

    if (local_name_) {
      std::string call = member.name.value;
      for (const VariablePtr& each : outer) {
        if (each->passed == Variable::Passed::Explicitly) call += " " + each->name;
      }
      asked.entry.body = with_words_replaced(
          member.body, {{local_name_->value, call == member.name.value ? call : "(" + call + ")"}});
    }
  }
  return all;
}

void CorecursiveSentence::name_variables(const Member& member, AskedDefinition& asked,
                                         Translation& translation) const {
  const std::vector<Token> header = tokens_of(member.header);
  const std::set<std::string_view> in_parentheses = explicit_names(header);
  const std::set<std::string> words = words_of(member.header);
  const Variables& variables = asked.equation.variables;
  const Variables declared =
      translation.typer.open(translation.environment.type_of(*asked.global), variables.size())
          .variables;
  bool keeps_text = !has_notation_;
  std::set<std::string> used = words_of(member.body);
  used.insert(words.begin(), words.end());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    std::string& name = variables[i]->name;
    // Rocq numbers a binder that has the name of a global.
    const std::string unnumbered = name.substr(0, name.find_last_not_of("0123456789") + 1);
    if (!words.contains(name) && words.contains(unnumbered) &&
        std::ranges::count(variables, unnumbered, &Variable::name) == 0) {
      name = unnumbered;
    }
    if (name == "_") name = translation.naming.variable(name, used);
    const bool is_implicit = declared[i]->passed != Variable::Passed::Explicitly;
    // `Set Implicit Arguments` has made it implicit, which the text may rely on.
    const bool is_automatic = is_implicit && in_parentheses.contains(name);
    keeps_text = keeps_text && !is_automatic;
    variables[i]->passed =
        is_implicit && !is_automatic ? Variable::Passed::Implicitly : Variable::Passed::Explicitly;
  }
  asked.params = count_uniform(variables, asked.equation.body, asked.group);
  for (std::size_t i = 0; i < asked.params; ++i) {
    if (variables[i]->passed == Variable::Passed::Explicitly) asked.params = i;
  }
  asked.keeps_text = keeps_text;
}

}  // namespace cocogen::asking

#include <catch2/catch.hpp>
#include <map>

#include "asking/free_term.hpp"
#include "asking/module_text.hpp"
#include "asking/reader.hpp"
#include "asking/substitution.hpp"
#include "asking/views.hpp"

namespace cocogen::asking {
namespace {

// Every name is a constant, and `pair` has two fields.
class AnyNames : public Names {
 public:
  const Global* find(const std::string& name) override {
    const bool is_number = name == "O" || name == "S";
    const Global global{Global::Kind::Constant, is_number ? "Coq.Init.Datatypes." + name : name};
    return &globals_.try_emplace(name, global).first->second;
  }
  std::size_t field_count(const Global& global) override { return global.path == "pair" ? 2 : 0; }

 private:
  std::map<std::string, Global> globals_;
};

bool is_one_term(const std::string& text) {
  Diagnostics diagnostics;
  check_free_term({text, {}, {}}, diagnostics);
  return !diagnostics.failed();
}

TEST_CASE("a pattern binds its last variables, whether or not it shows the params") {
  AnyNames names;
  for (const std::string pattern : {"pair a b", "@pair _ _ a b"}) {
    const TermPtr term =
        read_term("match p return (T : Type) with\n | " + pattern + " => b\n end", names);
    const Match::Row& row = as<Match>(term)->rows.at(0);
    CHECK(as_variable(row.body) == row.fields.at(1).get());
  }
}

TEST_CASE("each body of a mutual block sees all its names") {
  AnyNames names;
  const TermPtr term =
      read_term("cofix f (x : A) : T := g x\n with g (y : A) : T := f y\n for g", names);
  const Recursion& block = *as<Recursion>(term);
  CHECK(block.chosen == 1);
  CHECK(as_variable(head_of(block.functions.at(0).body)) == block.functions.at(1).self.get());
  CHECK(free_variables(term).empty());
}

TEST_CASE("numbers, universes and projections are read, and other text is refused") {
  AnyNames names;
  CHECK(as<Number>(read_term("S (S O)", names))->value == 2);
  CHECK(arguments_of(read_term("@id@{u} Type@{v} 0x3%uint63", names)).size() == 2);
  CHECK(as_global(head_of(read_term("r.(@field A)", names)))->path == "field");
  CHECK_THROWS_AS(read_term("f ?x", names), Unreadable);
}

TEST_CASE("reduction captures no variable") {
  AnyNames names;
  const TermPtr outer = read_term("fun y : A => (fun (x y : A) => x) y", names);
  const TermPtr& call = as<Binding>(outer)->body;
  const TermPtr reduced = beta(head_of(call), arguments_of(call));
  CHECK(as_variable(as<Binding>(reduced)->body) == as<Binding>(outer)->variable.get());
}

TEST_CASE("blocks and argument names are read") {
  const PrintedBlock block = read_block(
      "CoInductive a@{u} (A B : Type) : Set :=  ca : forall _ : b A B, a A B\n"
      "  with b (A B : Type) : Set :=  cb : b A B | cn : b A B.");
  CHECK(block.coinductive);
  CHECK(block.param_count == 2);
  CHECK(block.members.at(1).constructors == std::vector<std::string>{"cb", "cn"});
  CHECK(read_argument_names("go : T\n\nArguments go {E}%_function_scope (A\n  B)%type_scope _ : "
                            "rename\ngo is opaque") ==
        std::vector<std::string>{"E", "A", "B", "_"});
}

TEST_CASE("a free term has any notation, but no sentence and no tactic") {
  CHECK(is_one_term("0 :.: (S <$> M.nats) (* a. b *) \"c. )\""));
  for (const char* const text : {"a. b", "a.", "a) (b", "ltac (**) : (auto)", "a (* b", "* b"}) {
    CHECK_FALSE(is_one_term(text));
  }
}

TEST_CASE("a match on a declared type goes through its view") {
  const ViewedTypes types{{"cocons", {"colist"}}, {"conil", {"colist"}}};
  const Viewed viewed = through_views(
      {"match n, f l with 0, cocons a t => a || b | _, other => g other end", {}, {}}, types);
  CHECK(viewed.text.value ==
        "match n, colist_view (f l) with 0, cocons_view a t => a || b | _, _ => let other := f l "
        "in g other end");
  CHECK_FALSE(viewed.nested);
  CHECK(through_views({"match o with Some conil => 0 | _ => 1 end", {}, {}}, types).nested);
}

TEST_CASE("an import's text keeps its offsets, and the proofs that a section depends on") {
  const Printed file{
      "From Gen Require Export A. Proof. auto. Qed. Section s. Proof. auto. Qed. End s.", {}};
  CHECK(as_module_body(file, "Gen", {"A"}).text ==
        "Export Gen.A.              Admitted.         Section s. Proof. auto. Qed. End s.");
}

}  // namespace
}  // namespace cocogen::asking
